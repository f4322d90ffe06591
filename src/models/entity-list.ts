import type { Cleanup } from '../shared.js';
import { effect, notify, signal, track, untracked } from '../signals.js';
import { isPlainObject } from './conversions.js';
import type { Entity } from './entity.js';

/** One step of a list's history. Applied in order, the steps turn the old rows into the new. */
export type ListChange<Row = Entity> =
  | { readonly type: 'insert'; readonly index: number; readonly row: Row }
  | { readonly type: 'remove'; readonly index: number; readonly row: Row }
  | { readonly type: 'move'; readonly from: number; readonly to: number; readonly row: Row }
  | { readonly type: 'reset' };

type Plain = Record<string, unknown>;

/** How plain rows become entities. Entities hold lists, so `plain-entity.ts` fills this in. */
export const plainRows = {} as { toEntity(row: Plain): Entity };

/**
 * Ordered rows that views can follow. Reading it in an effect tracks its order and size, not the
 * properties of its rows. A plain object becomes an entity when it is first read; text and numbers
 * stay as they are.
 */
export class EntityList<Row = Entity> implements Iterable<Row> {
  #rows: (Row | Plain)[];
  readonly #model?: new (values: never) => Row;
  readonly #version = signal(0);
  readonly #queues = new Set<ListChange<Row>[]>();

  /** `model` is the class that plain rows become. */
  constructor(rows: Iterable<Row> = [], model?: new (values: never) => Row) {
    this.#rows = Array.from(rows);
    this.#model = model;
  }

  get size(): number {
    track(this.#version);
    return this.#rows.length;
  }

  get(index: number): Row | undefined {
    track(this.#version);
    return index >= 0 && index < this.#rows.length ? this.#rowAt(index) : undefined;
  }

  indexOf(row: Row): number {
    track(this.#version);
    return this.#rows.indexOf(row);
  }

  contains(row: Row): boolean {
    return this.indexOf(row) >= 0;
  }

  *[Symbol.iterator](): IterableIterator<Row> {
    track(this.#version);
    for (let index = 0; index < this.#rows.length; index++) yield this.#rowAt(index);
  }

  /** Appends a row, and returns it as the list holds it. */
  add(row: Row | Plain): Row {
    return this.insert(this.#rows.length, row);
  }

  insert(index: number, row: Row | Plain): Row {
    this.#checkIndex(index, this.#rows.length);
    const added = this.#toRow(row);
    this.#rows.splice(index, 0, added);
    this.#record({ type: 'insert', index, row: added });
    return added;
  }

  /** Removes a row, and says whether it was there. */
  remove(row: Row): boolean {
    const index = this.#rows.indexOf(row);
    if (index < 0) return false;
    this.#rows.splice(index, 1);
    this.#record({ type: 'remove', index, row });
    return true;
  }

  /** Moves the row at `from` so that it ends up at `to`. */
  move(from: number, to: number): void {
    for (const index of [from, to]) this.#checkIndex(index, this.#rows.length - 1);
    if (from === to) return;
    const row = this.#rowAt(from);
    this.#rows.splice(from, 1);
    this.#rows.splice(to, 0, row);
    this.#record({ type: 'move', from, to, row });
  }

  clear(): void {
    if (this.#rows.length > 0) this.replaceAll([]);
  }

  replaceAll(rows: Iterable<Row | Plain>): void {
    this.#rows = untracked(() => Array.from(rows));
    this.#record({ type: 'reset' });
  }

  sort(compare: (a: Row, b: Row) => number): void {
    this.replaceAll(untracked(() => [...this].sort(compare)));
  }

  /** Calls back with the changes: after each one, or once at the end of a `batch`. */
  subscribe(listener: (changes: readonly ListChange<Row>[]) => void): Cleanup {
    const queue: ListChange<Row>[] = [];
    this.#queues.add(queue);
    const stop = effect(() => {
      track(this.#version);
      if (queue.length > 0) untracked(() => listener(queue.splice(0)));
    });
    return () => {
      stop();
      this.#queues.delete(queue);
    };
  }

  toJSON(): unknown[] {
    return Array.from(this, toJSONValue);
  }

  toString(): string {
    return [...this].join(', ');
  }

  get [Symbol.toStringTag](): string {
    return 'EntityList';
  }

  #rowAt(index: number): Row {
    return (this.#rows[index] = this.#toRow(this.#rows[index]!));
  }

  #toRow(row: Row | Plain): Row {
    if (!isPlainObject(row)) return row;
    return this.#model ? new this.#model(row as never) : (plainRows.toEntity(row) as Row);
  }

  #checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw new RangeError(`Index ${index} is outside a list of ${this.#rows.length} rows.`);
  }

  #record(change: ListChange<Row>): void {
    for (const queue of this.#queues) queue.push(change);
    notify(this.#version);
  }
}

export function toJSONValue(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}
