import type { Motion } from './motion.js';

/** Keeps what is on its way out from clicks, focus and screen readers. */
export function makeInert(motion: Motion, element: Element): void {
  if (element.hasAttribute('inert')) return;
  element.setAttribute('inert', '');
  motion.onEnd(() => element.removeAttribute('inert'));
}

/** Keeps drawing an element that has just been hidden. No animation can undo `display: none`. */
export function linger(motion: Motion, element: Element, display: string): void {
  const { style } = element as HTMLElement;
  const own = [style.display, style.getPropertyPriority('display')] as const;
  style.setProperty('display', display, 'important');
  makeInert(motion, element);
  motion.onEnd(() => {
    if (style.getPropertyPriority('display')) style.setProperty('display', ...own);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  });
}

/** Takes an element out of the layout, and keeps it at a box on the screen. */
export function pin(
  motion: Pick<Motion, 'hold'>,
  element: Element,
  box: DOMRect,
  position = 'absolute',
): void {
  motion.hold(element, {
    position,
    boxSizing: 'border-box',
    inset: '0 auto auto 0',
    margin: 0,
    width: `${box.width}px`,
    height: `${box.height}px`,
    maxWidth: 'none',
    maxHeight: 'none',
  });
  const origin = element.getBoundingClientRect();
  motion.hold(element, { left: `${box.x - origin.x}px`, top: `${box.y - origin.y}px` });
}
