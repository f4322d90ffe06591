import type { Entity } from '../models/entity.js';
import type { ActionNode } from './action.js';
import type { Controller } from './controller.js';

/**
 * A DOM event that passes through controllers. Extend it for events of your own; their DOM type is
 * `rad-event`, and `instanceof` tells them apart.
 */
export class ControllerEvent extends Event {
  /** What a handler answered with `respondWith`. */
  response: Promise<unknown> | null = null;
  #consumed = false;

  constructor(
    /** Where `ActionSupport.dispatchEvent` sends it from. */
    readonly source: Element | Controller | null = null,
    type: 'rad-event' | 'rad-action' = 'rad-event',
  ) {
    super(type, { bubbles: true, cancelable: true, composed: true });
  }

  get consumed(): boolean {
    return this.#consumed;
  }

  /** Ends the event's journey: no further listener or controller sees it. */
  consume(): void {
    this.#consumed = true;
    this.preventDefault();
    this.stopImmediatePropagation();
  }

  /** Consumes the event, and gives its sender an answer that may arrive later. */
  respondWith(answer: unknown): void {
    this.response = Promise.resolve(answer);
    this.consume();
  }
}

/** Says that the user chose an action. Its DOM type is `rad-action`. */
export class ActionEvent extends ControllerEvent {
  constructor(
    source: Element | Controller | null,
    /** The name of the action's category. */
    readonly category: string,
    /** Null only for a control with no controller above it. */
    readonly action: ActionNode | null,
    readonly entity: Entity | null,
    /** Whatever else the sender has to say, such as a list's `request`. */
    readonly extras: Readonly<Record<string, unknown>> = {},
  ) {
    super(source, 'rad-action');
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'rad-action': ActionEvent;
    'rad-event': ControllerEvent;
  }
}
