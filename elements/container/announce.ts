import { create } from '../base/dom.js';
import { overlayParent } from './overlay.js';

let region: HTMLElement | undefined;

/** Gives a function that tells screen readers something. They only hear a region that was there before. */
export function announcerFor(element: Element): (message: string) => void {
  const status = (region ??= create('div', { role: 'status', 'aria-live': 'polite' }));
  Object.assign(status.style, { position: 'fixed', top: 0, clipPath: 'inset(50%)' });
  const parent = overlayParent(element);
  if (status.parentNode !== parent) parent.appendChild(status).replaceChildren();
  return (message) => (status.textContent = message);
}
