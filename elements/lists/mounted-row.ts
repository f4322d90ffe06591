import { provideModel } from '../../src/context.js';
import { reportError } from '../../src/errors.js';
import { Lifetime } from '../../src/lifetime.js';
import type { Entity } from '../../src/models/entity.js';
import { signal, type Signal } from '../../src/signals.js';
import { create, setAttributes } from '../base/dom.js';
import { RadLayout } from '../layouts/layout.js';
import type { RadEntityList } from './entity-list.js';
import { modelOf } from './items.js';
import type { Row, RowRenderer } from './row.js';

interface State {
  index: number;
  selected: boolean;
  focused: boolean;
}

/** Whether an element has no role of its own, and so can take the row's. */
const isPlainBox = (element: Element): boolean =>
  (element instanceof RadLayout || /^(div|rad-view)$/.test(element.localName)) &&
  !element.hasAttribute('role');

function giveModel(element: Element & { model?: Entity | null }, row: Row): void {
  if (element.localName !== 'rad-view') provideModel(element, row);
  // A view offers a model itself, and keeps one that it was given.
  else if (!element.model?.getModelType().properties.length) element.model = row.model;
}

/** A row while it is in the DOM. */
export class MountedRow implements Row {
  readonly model: Entity;
  readonly lifetime = new Lifetime();
  element: Element | null = null;
  /** The element that has the row's role: the rendered one, or a wrapper around it. */
  readonly box: HTMLElement;
  readonly #state: State;
  /** Most rows never have their state read, and so need no signals. */
  #signals?: { [Key in keyof State]?: Signal<State[Key]> };
  #described?: string;

  constructor(
    readonly list: RadEntityList,
    readonly item: unknown,
    state: State,
    render: RowRenderer,
  ) {
    this.#state = state;
    this.model = modelOf(item);
    let element: Element;
    try {
      element = render(this);
      if (element?.nodeType !== Node.ELEMENT_NODE) {
        throw new TypeError(`The renderer gave ${element} for row ${state.index}, not an element.`);
      }
      giveModel(element, this);
    } catch (error) {
      this.lifetime.stop();
      // A failure that took the list off the page has been reported by whatever did that.
      if (list.isConnected) reportError(list, error);
      element = create('div');
    }
    this.element = element;
    this.box = isPlainBox(element)
      ? (element as HTMLElement)
      : create('div', { 'data-rad-wrapper': true }, element);
  }

  get index(): number {
    return this.#read('index');
  }

  get selected(): boolean {
    return this.#read('selected');
  }

  get focused(): boolean {
    return this.#read('focused');
  }

  /** The index, for the list's own use, which makes no signal. */
  get place(): number {
    return this.#state.index;
  }

  moveTo(index: number): void {
    if (this.#signals) this.set('index', index);
    else this.#state.index = index;
  }

  set<Key extends keyof State>(key: Key, value: State[Key]): void {
    this.#state[key] = value;
    const live = this.#signals?.[key];
    if (live) live.value = value;
  }

  /** Sets the role and states. With all rows in the DOM `setSize` is 0: the browser counts them. */
  describe(selectable: boolean, setSize: number): void {
    const { index, selected } = this.#state;
    const role = selectable ? 'option' : 'listitem';
    const description = selectable || setSize ? `${role} ${selected} ${index} ${setSize}` : role;
    if (description === this.#described) return;
    if (this.#described || description !== role) {
      setAttributes(this.box, {
        'aria-selected': selectable && String(selected),
        'aria-posinset': setSize ? index + 1 : null,
        'aria-setsize': setSize || null,
      });
    }
    if (!this.#described?.startsWith(role)) this.box.setAttribute('role', role);
    this.#described = description;
  }

  #read<Key extends keyof State>(key: Key): State[Key] {
    const signals = (this.#signals ??= {}) as Record<Key, Signal<State[Key]>>;
    return (signals[key] ??= signal(this.#state[key])).value;
  }
}
