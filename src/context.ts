import type { Controller } from './controllers/controller.js';
import type { Entity } from './models/entity.js';
import { modelKey, shared } from './shared.js';
import { notify, signal, track } from './signals.js';

/** Read on every lookup, so a getter over a signal makes the model replaceable. */
export interface ModelHolder {
  readonly model: Entity | null;
}

const controllerKey = Symbol.for('rad-elements.controller');
type Provider = Node & { [modelKey]?: ModelHolder; [controllerKey]?: Controller | null };

/** Counts the times that an element already on the page began or ceased to offer something. */
const offers = shared('offers', () => signal(0));

/** Makes `holder.model` the model of an element and its descendants. */
export function provideModel(element: Node, holder: ModelHolder): void {
  (element as Provider)[modelKey] = holder;
  if (element.isConnected) notify(offers);
}

export function provideController(element: Node, controller: Controller | null): void {
  (element as Provider)[controllerKey] = controller;
  if (element.isConnected) notify(offers);
}

export function ownController(target: EventTarget): Controller | null {
  return (target as Provider)[controllerKey] ?? null;
}

/** The parent of a node, or the host of a shadow root. */
export function parentOf(node: Node): Node | null {
  return node.parentNode ?? (node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : null);
}

/** The model at a node or its nearest ancestor that has one. Tracked when read in an effect. */
export function findModel(start: Node | null): Entity | null {
  track(offers);
  for (let node: Provider | null = start; node; node = parentOf(node)) {
    const holder = node[modelKey];
    if (holder) return holder.model;
  }
  return null;
}

/** The controller at a node or its nearest ancestor that has one. Tracked likewise. */
export function findController(start: Node | null): Controller | null {
  track(offers);
  for (let node: Provider | null = start; node; node = parentOf(node)) {
    const controller = node[controllerKey];
    if (controller) return controller;
  }
  return null;
}
