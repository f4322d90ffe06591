import type { Cleanup } from '../../src/shared.js';

/** How far a finger has to travel, in pixels. */
const reach = 90;

/** Follows a pull down from the top of a list: `show` hears how far it is, from 0 to 1. */
export function watchPull(
  list: HTMLElement,
  show: (progress: number) => void,
  refresh: () => void,
): Cleanup {
  const listening = new AbortController();
  const on = (
    type: `touch${'start' | 'move' | 'end' | 'cancel'}`,
    run: (event: TouchEvent) => void,
  ): void =>
    list.addEventListener(type, run, { signal: listening.signal, passive: type !== 'touchmove' });
  let origin: Touch | undefined;
  let progress = 0;
  const end = (): void => {
    origin = undefined;
    show((progress = 0));
  };

  on('touchstart', (event) => {
    end();
    // While anything around the finger can still scroll up, that is what a pull does.
    const scrolled = event.composedPath().some((node) => (node as Element).scrollTop > 0);
    if (!scrolled && event.touches.length === 1) origin = event.touches[0];
  });
  on('touchmove', (event) => {
    if (!origin) return;
    const { clientX, clientY } = event.touches[0]!;
    const distance = clientY - origin.clientY;
    if (!progress && distance < Math.abs(clientX - origin.clientX)) return end();
    if (event.cancelable) event.preventDefault();
    show((progress = Math.max(0, Math.min(distance / reach, 1))));
  });
  on('touchend', () => {
    if (progress === 1) refresh();
    end();
  });
  on('touchcancel', end);
  return () => listening.abort();
}
