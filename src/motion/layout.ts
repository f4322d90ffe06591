import { linger, pin } from './leaving.js';
import { boxOf, interrupt, play, together, type Motion, type Timing } from './motion.js';

export interface LayoutOptions extends Timing {
  /** An opacity from 0 to 1 to fade from, or in `animateUnlayout` to fade to. `true` means 0. */
  fade?: number | boolean;
}

interface Variant {
  /** Moves every descendant, and not the children alone. */
  deep?: boolean;
  /** Fades what moves out, instead of everything in. */
  away?: boolean;
  /** Never stretches a child. */
  rigid?: boolean;
}

/** The elements that a container lays out, seen through wrappers that have no box of their own. */
function partsOf(container: ParentNode, deep?: boolean): Element[] {
  return [...container.children].flatMap((child) => {
    if (getComputedStyle(child).display === 'contents') return partsOf(child, deep);
    return deep ? [child, ...partsOf(child, deep)] : [child];
  });
}

/** The transform that draws an element whose box is `own` at another box. */
function drawAt(box: DOMRect, own: DOMRect): string {
  const x = box.x + box.width / 2 - own.x - own.width / 2;
  const y = box.y + box.height / 2 - own.y - own.height / 2;
  return `translate(${x}px, ${y}px) scale(${ratio(box.width, own.width)}, ${ratio(box.height, own.height)})`;
}

const ratio = (a: number, b: number): number => (a && b ? a / b : 1);

/** Where a box must be drawn inside a parent that itself is drawn at `from` instead of `to`. */
function within(box: DOMRect, from: DOMRect, to: DOMRect): DOMRect {
  const [x, y] = [ratio(to.width, from.width), ratio(to.height, from.height)];
  const [left, top] = [to.x + (box.x - from.x) * x, to.y + (box.y - from.y) * y];
  return new DOMRect(left, top, box.width * x, box.height * y);
}

const differ = (a: DOMRect, b: DOMRect): boolean =>
  (['x', 'y', 'width', 'height'] as const).some((key) => Math.abs(a[key] - b[key]) > 0.5);

function move(motion: Motion, element: Element, from: string, to: string): void {
  motion.animate(element, [{ transform: from }, { transform: to }], { composite: 'add' });
}

const atRest = 'translate(0, 0) scale(1, 1)';

/** Makes a change, and takes a container's parts from where they were seen to where it put them. */
export function glide(
  container: ParentNode,
  change: () => void,
  { fade = false, ...timing }: LayoutOptions,
  { deep, away, rigid }: Variant = {},
): Promise<void> {
  const parts = partsOf(container, deep);
  const before = new Map(parts.map((part) => [part, boxOf(part)]));
  const displays = new Map(parts.map((part) => [part, getComputedStyle(part).display]));
  for (const part of parts) interrupt(part, 'place');
  change();
  const after = new Map(partsOf(container, deep).map((part) => [part, boxOf(part)]));
  const opacity = fade === true ? 0 : fade;

  const motions = [...after].map(([part, to]) => {
    const parent = part.parentElement!;
    const [parentFrom, parentTo] = [before.get(parent), after.get(parent)];
    const isNested = after.has(parent);
    // What comes or goes takes its descendants along.
    if (isNested && !(parentFrom && parentTo)) return;
    const seen = before.get(part);
    let from = seen && isNested ? within(seen, parentFrom!, parentTo!) : seen;
    if (from && to && rigid) from = new DOMRect(from.x, from.y, to.width, to.height);
    const moves = from && to && differ(from, to);
    const fades = opacity !== false && (away ? moves : !isNested);
    if (from && to ? !moves && !fades : from === to) return;

    return play([part], 'place', timing, (motion) => {
      if (!to) {
        linger(motion, part, displays.get(part)!);
        pin(motion, part, seen!);
        motion.animate(part, [{ opacity: 0 }]);
      } else if (!from) motion.animate(part, [{ opacity: 0, offset: 0 }]);
      else {
        if (moves) move(motion, part, drawAt(from, to), atRest);
        if (fades) motion.animate(part, [{ opacity, offset: away ? 1 : 0 }]);
      }
    });
  });
  return together(...motions);
}

/**
 * Makes a change at once, and glides the container's children to their new places. Those that it
 * adds or shows fade in, and those that it hides fade out.
 */
export function animateLayout(
  container: ParentNode,
  change: () => void,
  options: LayoutOptions = {},
): Promise<void> {
  return glide(container, change, options);
}

/** As `animateLayout`, for every descendant, even one that changes parent. */
export function animateHierarchy(
  container: ParentNode,
  change: () => void,
  options: LayoutOptions = {},
): Promise<void> {
  return glide(container, change, options, { deep: true });
}

/** Sends children off: those that the change moves fade out on their way. Remove them afterwards. */
export function animateUnlayout(
  container: ParentNode,
  change: () => void,
  { fade = 0, ...timing }: LayoutOptions = {},
): Promise<void> {
  return glide(container, change, { fade, ...timing }, { away: true });
}

/** Shows one element turning into another, wherever the two stand. Both stay on the page. */
export function morph(source: Element, destination: Element, timing: Timing = {}): Promise<void> {
  return play([source, destination], 'place', timing, (motion) => {
    const [from, to] = [boxOf(source), boxOf(destination)];
    if (!from || !to) return;
    move(motion, source, atRest, drawAt(to, from));
    move(motion, destination, drawAt(from, to), atRest);
    motion.animate(source, [{ opacity: 0 }]);
    motion.animate(destination, [{ opacity: 0, offset: 0 }]);
  });
}
