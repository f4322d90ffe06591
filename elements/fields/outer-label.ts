/**
 * The name that the page gives a field, by ARIA or by `<label>`. Ids do not cross a shadow root,
 * so the control inside is given the text.
 */
export function outerLabel(field: HTMLElement, internals: ElementInternals): string {
  const root = field.getRootNode() as Partial<Document>;
  const textOf = (nodes: Iterable<Node | null | undefined>): string =>
    Array.from(nodes, (node) => node?.textContent)
      .join(' ')
      .trim();
  const ids = field.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  // Finding labels walks the whole page, so ask only when there can be one.
  const labelable = field.id || field.closest('label');
  return (
    textOf(ids.map((id) => root.getElementById?.(id))) ||
    field.getAttribute('aria-label') ||
    textOf((labelable && internals.labels) || [])
  );
}
