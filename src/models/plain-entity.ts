import { typeOf } from './conversions.js';
import { plainRows, type EntityList } from './entity-list.js';
import { Entity, defineAccessor, inferredProperty } from './entity.js';
import { ModelType } from './model-type.js';
import { isEntity } from './selector.js';

type Converted<T> = T extends Entity | Date | EntityList<unknown>
  ? T
  : T extends readonly (infer Row)[]
    ? EntityList<Converted<Row>>
    : T extends object
      ? PlainEntity<T>
      : T;

/** An entity made from plain data, with an accessor for each key. */
export type PlainEntity<T> = Entity & { -readonly [K in keyof T]: Converted<T[K]> };

/** Rows of plain data mostly have the same keys, and so share one type and one prototype. */
const plainShapes = new Map<string, [ModelType, typeof Entity]>();
const mostShapes = 1000;

/** Makes an entity from a copy of plain data. An entity is returned as it is. */
export function entity<T extends Entity>(data: T): T;
export function entity<T extends object = Record<string, unknown>>(data?: T): PlainEntity<T>;
export function entity(data: object = {}): Entity {
  if (isEntity(data)) return data;
  if (typeof data !== 'object' || !data || Symbol.iterator in data) {
    const given =
      data && typeof data === 'object' ? 'a list. Put it in one, as in { rows }' : `"${data}"`;
    throw new TypeError(`A model is made from an object with properties, not from ${given}.`);
  }
  const [names, values] = [Object.keys(data), Object.values(data)];
  let signature = '';
  names.forEach((name, index) => (signature += `${name.length} ${name}${typeOf(values[index])}`));

  let shape = plainShapes.get(signature);
  if (!shape) {
    const properties = names.map((name, index) => inferredProperty(name, values[index]));
    shape = [new ModelType('Entity', properties, true), class extends Entity {}];
    for (const property of properties) defineAccessor(shape[1].prototype, property);
    if (plainShapes.size >= mostShapes) plainShapes.clear();
    plainShapes.set(signature, shape);
  }
  return new shape[1](shape[0], values);
}

plainRows.toEntity = entity;
