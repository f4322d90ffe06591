import { toElement, type Child } from '../layouts/enclose.js';

/** Adds an element, or text as a label, with a layout's `constraint`; last unless given an index. */
export function addChild(
  container: Element,
  child: Child,
  constraint?: string | null,
  index = container.children.length,
): Element {
  const { children, localName } = container;
  if (!Number.isInteger(index) || index < 0 || index > children.length) {
    throw new RangeError(
      `<${localName}> takes an index from 0 to ${children.length}, not ${index}.`,
    );
  }
  const element = toElement(child);
  if (constraint) element.setAttribute('constraint', constraint);
  return container.insertBefore(element, children[index] ?? null);
}
