/** How far an arrow key moves in reading order, in rows of `width` places; 0 for any other key. */
export function arrowStep(event: KeyboardEvent, element: Element, width = 1): number {
  if (event.altKey || event.ctrlKey || event.metaKey) return 0;
  const right = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
  return (
    { ArrowRight: right, ArrowLeft: -right, ArrowDown: width, ArrowUp: -width }[event.key] ?? 0
  );
}
