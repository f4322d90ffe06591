/** The focused element, inside shadow roots too. */
export function focusedElement(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** What the browser draws inside an element: its shadow tree, or what is assigned to a slot. */
function drawnChildren(element: Element): Iterable<Element> {
  const assigned = (element as HTMLSlotElement).assignedElements?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? element).children;
}

/** The first descendant that Tab would stop at, inside shadow roots too. */
export function firstFocusable(container: Element): HTMLElement | null {
  for (const child of drawnChildren(container) as Iterable<HTMLElement>) {
    if (child.matches('[inert], :disabled:not(fieldset)')) continue;
    const isStop = child.hasAttribute('tabindex')
      ? child.tabIndex >= 0
      : child.isContentEditable || (child.tabIndex >= 0 && !child.matches('a:not([href]), dialog'));
    if (isStop && child.checkVisibility({ visibilityProperty: true })) return child;
    const found = firstFocusable(child);
    if (found) return found;
  }
  return null;
}
