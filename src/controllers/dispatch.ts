import { ownController, provideController } from '../context.js';
import type { Controller } from './controller.js';
import type { ControllerEvent } from './events.js';

/** The method by which a controller takes an event, without passing it on. */
export const deliver: unique symbol = Symbol.for('rad-elements.deliver');

const reached = new WeakMap<Event, Set<Controller>>();

export function* chainOf(first: Controller | null): Generator<Controller> {
  for (let controller = first; controller; controller = controller.parent) yield controller;
}

function deliverOnce(controller: Controller, event: ControllerEvent): void {
  const seen = reached.get(event) ?? new Set();
  if (event.consumed || seen.has(controller)) return;
  reached.set(event, seen.add(controller));
  controller[deliver](event);
}

/** Hands an event to an element's controller, and to those parents that bubbling will not reach. */
function onControllerEvent(event: Event): void {
  const element = event.currentTarget!;
  const path = event.composedPath();
  const above = path.slice(path.indexOf(element) + 1);
  const later = new Set(above.flatMap((target) => [...chainOf(ownController(target))]));
  const own = ownController(element);
  // A plain DOM event of the same type cannot be consumed, and is not ours.
  if (!('consume' in event)) return;
  for (const controller of chainOf(own)) {
    if (controller !== own && later.has(controller)) break;
    deliverOnce(controller, event as ControllerEvent);
  }
}

/** Puts a controller on an element, or takes it off with null. */
export function attachController(element: Element, controller: Controller | null): void {
  element.addEventListener('rad-action', onControllerEvent);
  element.addEventListener('rad-event', onControllerEvent);
  provideController(element, controller);
}

/** Sends an event up from an element or a controller, and returns it. */
export function dispatch<E extends ControllerEvent>(event: E, source = event.source): E {
  if (!source) throw new TypeError(`${event.constructor.name} has no source to be sent from.`);
  if (!(deliver in source)) source.dispatchEvent(event);
  else {
    for (const controller of chainOf(source)) {
      if (event.consumed) break;
      // From the first controller that has a view, the DOM takes over.
      const view = controller.getView();
      if (view) return dispatch(event, view);
      deliverOnce(controller, event);
    }
  }
  if (!event.consumed) reached.delete(event);
  return event;
}

export const ActionSupport = {
  /** Sends an event from its source, an element or a controller, and returns it. */
  dispatchEvent: <E extends ControllerEvent>(event: E): E => dispatch(event),
};

/** The element at which a failure in handling an event from this source is reported. */
export function elementOf(source: Element | Controller | null): Element | null {
  if (!source || !(deliver in source)) return source;
  return [...chainOf(source)].find((controller) => controller.getView())?.getView() ?? null;
}
