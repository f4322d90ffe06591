import { findController, findModel } from '../../src/context.js';
import type { ActionState } from '../../src/controllers/action.js';
import type { Controller } from '../../src/controllers/controller.js';
import { chainOf } from '../../src/controllers/dispatch.js';
import { guard } from '../../src/errors.js';
import type { Cleanup } from '../../src/shared.js';
import { effect, untracked } from '../../src/signals.js';
import { findAction, type ActionSource } from './action-binding.js';
import { watch } from './watch.js';

const missing: ActionState = { visible: false };

/**
 * The controls under one controller that show the same category. While its action reads nothing
 * from their entities they look alike, so one effect serves a button in each of a thousand rows.
 * When anything that it read changes, the group dissolves and each control looks again.
 */
class Group {
  static readonly #all = new WeakMap<Controller, Map<ActionSource, Group>>();

  /** Undefined if each control has to work out its own. */
  state?: ActionState;
  readonly #members = new Set<Control>();
  readonly #forget: Cleanup;
  #chain: Controller[] = [];
  #hasLostMember = false;

  static of(controller: Controller, source: ActionSource): Group {
    const known = Group.#all.get(controller)?.get(source);
    if (known && known.#isCurrent()) return known;
    if (known) known.#dissolve();
    return Group.#all.get(controller)?.get(source) ?? new Group(controller, source);
  }

  private constructor(controller: Controller, source: ActionSource) {
    const groups = Group.#all.get(controller) ?? new Map<ActionSource, Group>();
    // Starting may change what the effect reads.
    controller.startController();
    const stop = effect(() => {
      if (this.#chain.length > 0) return untracked(() => this.#dissolve());
      // Read to learn of a controller that comes between this one and its controls.
      findController(null);
      this.#chain = [...chainOf(controller)];
      const action = findAction(controller, source, true);
      this.state = action ? (action.isConstant() ? action.stateFor(null) : undefined) : missing;
    });
    Group.#all.set(controller, groups.set(source, this));
    this.#forget = () => {
      stop();
      if (groups.get(source) === this) groups.delete(source);
    };
  }

  add(control: Control): void {
    this.#members.add(control);
  }

  delete(control: Control): void {
    if (!this.#members.delete(control)) return;
    this.#hasLostMember = true;
    if (this.#members.size === 0) this.#forget();
  }

  /** When a view is moved, its controls leave and return one by one, under other controllers. */
  #isCurrent(): boolean {
    if (!this.#hasLostMember) return true;
    this.#hasLostMember = false;
    const chain = [...chainOf(this.#chain[0]!)];
    return (
      chain.length === this.#chain.length && chain.every((each, at) => each === this.#chain[at])
    );
  }

  #dissolve(): void {
    this.#forget();
    const members = [...this.#members];
    this.#members.clear();
    for (const control of members) control.start();
  }
}

type Show = (state: ActionState, element: never) => void;

class Control {
  #group?: Group;
  #stopOwn?: Cleanup;

  constructor(
    readonly element: Element,
    readonly source: ActionSource,
    readonly inherit: boolean,
    readonly show?: Show,
  ) {}

  start(): void {
    const { element, source, inherit } = this;
    this.stop();
    const controller = findController(element);
    const group = controller && inherit ? Group.of(controller, source) : undefined;
    (this.#group = group)?.add(this);
    if (group?.state) return this.#apply(group.state);
    this.#stopOwn = watch(element, () => {
      const nearest = findController(element);
      const action = findAction(nearest, source, inherit);
      this.#apply(action?.stateFor(findModel(element)) ?? { visible: !nearest });
    });
  }

  stop(): void {
    this.#group?.delete(this);
    this.#stopOwn?.();
    this.#group = this.#stopOwn = undefined;
  }

  #apply(state: ActionState): void {
    this.element.toggleAttribute('data-rad-absent', state.visible === false);
    this.show?.(state, this.element as never);
  }
}

/**
 * Calls `show` with the state of a control's action, now and whenever it changes. The control takes
 * no space while its controllers have no such action, or the action is not visible. What
 * `show` itself reads is not followed.
 */
export function watchAction<E extends Element>(
  element: E,
  source: ActionSource,
  inherit: boolean,
  show?: (state: ActionState, element: E) => void,
): Cleanup {
  const control = new Control(element, source, inherit, show);
  guard(element, () => untracked(() => control.start()));
  return control.stop.bind(control);
}
