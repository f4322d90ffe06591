import { checkEffect, effectKeyframes } from './effects.js';
import { makeInert, pin } from './leaving.js';
import { boxOf, interrupt, play, type Motion, type Timing } from './motion.js';

export interface TransitionOptions extends Timing {
  /** `fade` (the default), `flip`, or `slide`, `cover` or `uncover` with an optional direction. */
  effect?: string;
  /** Runs the effect backwards, as when going back. */
  reverse?: boolean;
}

function swap(
  motion: Motion,
  outgoing: Element | null,
  incoming: Element,
  { effect = 'fade', reverse = false }: TransitionOptions,
): void {
  const parent = incoming.parentElement;
  if (parent) {
    // What is half way in must not make the page scroll.
    const { overflowX, position } = getComputedStyle(parent);
    const clips = /visible|clip/.test(overflowX) ? { overflow: 'clip' } : { overflowX: 'hidden' };
    if (!/fade|flip/i.test(effect)) motion.hold(parent, clips);
    if (position === 'static') motion.hold(parent, { position: 'relative' });
  }
  const [leave, arrive] = effectKeyframes(effect, reverse, incoming.matches(':dir(rtl)'));
  if (outgoing) {
    // The box that it had before the newcomer took a share of the parent.
    const aside = incoming.animate({ position: ['absolute', 'absolute'] }, 1);
    const box = boxOf(outgoing);
    aside.cancel();
    if (box) pin(motion, outgoing, box);
    makeInert(motion, outgoing);
    motion.animate(outgoing, leave);
  }
  motion.animate(incoming, arrive);
}

/**
 * Plays an effect between two children of one parent. `incoming` has the room at once, and
 * `outgoing` is drawn where it was until the promise resolves; hide or remove it then.
 */
export function transition(
  outgoing: Element | null,
  incoming: Element,
  options: TransitionOptions = {},
): Promise<void> {
  checkEffect(options.effect ?? 'fade');
  const owners = outgoing ? [outgoing, incoming] : [incoming];
  return play(owners, 'swap', options, (motion) => swap(motion, outgoing, incoming, options));
}

/**
 * Puts `next` in the place of `current`, with its `constraint` and `slot`. `current` is inert
 * while it leaves, and is then removed.
 */
export function replace(
  current: Element,
  next: Element,
  options: TransitionOptions = {},
): Promise<void> {
  checkEffect(options.effect ?? 'fade');
  if (current === next) return Promise.resolve();
  for (const element of [current, next]) interrupt(element, 'swap');
  const parent = current.parentNode;
  if (!parent) throw new Error(`Cannot replace a <${current.localName}> that has no parent.`);
  for (const name of ['constraint', 'slot']) {
    const value = current.getAttribute(name);
    if (value !== null && !next.hasAttribute(name)) next.setAttribute(name, value);
  }
  current.after(next);

  let isLeaving = false;
  const remove = (): void => void (current.parentNode === parent && current.remove());
  const done = play([current, next], 'swap', options, (motion) => {
    isLeaving = true;
    motion.onEnd(remove);
    swap(motion, current, next, options);
  });
  if (!isLeaving) remove();
  return done;
}
