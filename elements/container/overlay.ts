import { parentOf } from '../../src/context.js';

/** An element and what it is drawn inside, through slots and shadow roots. */
export function* drawnAncestors(element: Element): Generator<Element> {
  let node: Node | null = element;
  for (; node; node = (node as Element).assignedSlot ?? parentOf(node)) {
    if (node.nodeType === Node.ELEMENT_NODE) yield node as Element;
  }
}

/** Where to put a menu or a message for an element. Outside a modal dialog it would be inert. */
export function overlayParent(element: Element): Element {
  const modal = [...drawnAncestors(element)].find((ancestor) => ancestor.matches(':modal'));
  return modal ?? element.ownerDocument.body;
}
