import { shared, type Cleanup } from '../shared.js';

export interface Timing {
  /** In milliseconds; 300 by default. */
  duration?: number;
  /** Milliseconds for which the old look stays before the motion starts. */
  delay?: number;
}

/** An element has one motion of each kind at a time, and different kinds run side by side. */
type Kind = 'place' | 'presence' | 'look' | 'text' | 'swap';

const running = shared('motions', () => new WeakMap<Element, Partial<Record<Kind, Cleanup>>>());

/** Ends an element's motion of one kind now, as if it had run its course. */
export function interrupt(element: Element, kind: Kind): void {
  running.get(element)?.[kind]?.();
}

export interface Motion {
  animate(element: Element, keyframes: Keyframe[], options?: KeyframeEffectOptions): Animation;
  /** Gives an element some styles for as long as the motion lasts. */
  hold(element: Element, styles: Keyframe): Animation;
  /** Calls back when the motion ends, however it ends. */
  onEnd(cleanup: Cleanup): void;
}

/**
 * Runs the animations that `build` starts as one motion of its owners, and resolves when that has
 * finished or been interrupted. Where nothing should move, `build` is not called.
 */
export function play(
  owners: Element[],
  kind: Kind,
  { duration = 300, delay = 0 }: Timing,
  build: (motion: Motion) => void,
): Promise<void> {
  return new Promise((resolve) => {
    for (const owner of owners) interrupt(owner, kind);
    if (![duration, delay].every((time) => Number.isFinite(time) && time >= 0)) {
      throw new RangeError(
        `duration and delay must be 0 ms or more, not ${duration} and ${delay}.`,
      );
    }
    const isStill = !(duration + delay) || matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (isStill || !owners.every((owner) => owner.isConnected)) return resolve();

    const animations: Animation[] = [];
    const cleanups: Cleanup[] = [resolve];
    const end = (): void => {
      for (const animation of animations.splice(0)) animation.cancel();
      for (const cleanup of cleanups.splice(0)) cleanup();
    };
    for (const owner of owners) {
      running.set(owner, { ...running.get(owner), [kind]: end });
      cleanups.push(() => delete running.get(owner)![kind]);
    }
    const easing = 'cubic-bezier(0.3, 0, 0.2, 1)';
    const animate: Motion['animate'] = (element, keyframes, options) => {
      animations.push(
        element.animate(keyframes, { duration, delay, easing, fill: 'both', ...options }),
      );
      return animations.at(-1)!;
    };
    try {
      build({
        animate,
        hold: (element, styles) => animate(element, [styles, styles]),
        onEnd: (cleanup) => cleanups.push(cleanup),
      });
    } finally {
      Promise.all(animations.map(({ finished }) => finished)).then(end, end);
    }
  });
}

/** Resolves when all of some motions have. */
export const together = async (...motions: (Promise<void> | undefined)[]): Promise<void> =>
  void (await Promise.all(motions));

/** An element's box on the screen, if it has one. */
export const boxOf = (element: Element): DOMRect | undefined =>
  element.getClientRects().length > 0 ? element.getBoundingClientRect() : undefined;

/** Some of an element's computed styles, as a keyframe. */
export function stylesOf(element: Element, names: string[]): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, Reflect.get(style, name)]));
}
