import { animateLayout } from '../../src/motion/layout.js';
import { pin } from '../../src/motion/leaving.js';
import { interrupt, type Motion } from '../../src/motion/motion.js';
import { nearest } from './nearest.js';
import { drawnAncestors } from './overlay.js';
import { destinationsOf, isColumn, moveItem, type Place } from './reorder-move.js';

/** How far a pointer strays, in pixels, before it is no longer a click or a long press. */
const slack = 6;
const longPress = 300;
/** How near an edge, in pixels, a drag scrolls. */
const scrollZone = 32;

function placeAt(item: Element, x: number, y: number): Place | undefined {
  const layout = destinationsOf(item).findLast((each) =>
    each.contains((each.getRootNode() as Document).elementFromPoint(x, y)),
  );
  if (!layout) return;
  const others = [...layout.children].filter((child) => child !== item);
  const neighbour = nearest(others, x, y);
  if (!neighbour) return { layout };
  const box = neighbour.getBoundingClientRect();
  const after = isColumn(layout)
    ? y > box.y + box.height / 2
    : x > box.x + box.width / 2 !== layout.matches(':dir(rtl)');
  return { layout, neighbour, after };
}

/** Marks a place for CSS to draw, and returns the element that bears the mark. */
function mark({ layout, neighbour, after = false }: Place): Element {
  const sides = isColumn(layout) ? ['top', 'bottom'] : ['left', 'right'];
  if (!isColumn(layout) && layout.matches(':dir(rtl)')) sides.reverse();
  const marked = neighbour ?? layout;
  marked.setAttribute('data-rad-drop', neighbour ? sides[+after]! : 'inside');
  return marked;
}

/** Scrolls the innermost thing that has an edge near the pointer and can still move. */
function scrollNear(layout: Element, x: number, y: number): void {
  const speed = (at: number, start: number, end: number): number =>
    at < start + scrollZone ? -8 : at > end - scrollZone ? 8 : 0;
  for (const element of drawnAncestors(layout)) {
    const isPage = element === element.ownerDocument.documentElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(element).overflow)) continue;
    const box = isPage
      ? new DOMRect(0, 0, innerWidth, innerHeight)
      : element.getBoundingClientRect();
    const { scrollLeft, scrollTop } = element;
    const [left, top] = [speed(x, box.left, box.right), speed(y, box.top, box.bottom)];
    element.scrollBy({ left, top, behavior: 'instant' });
    if (element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop) return;
  }
}

/** Follows a press on a child, which becomes a drag when a mouse moves or a finger rests. */
export function followPress(item: Element, press: PointerEvent): void {
  const home = item.parentElement!;
  const document = item.ownerDocument;
  const isTouch = press.pointerType === 'touch';
  const listening = new AbortController();
  const timer = isTouch ? setTimeout(lift, longPress) : undefined;
  const holds: Animation[] = [];
  let { x, y } = press;
  let carrying: Animation | undefined;
  let marked: Element | undefined;

  const hold: Motion['hold'] = (element, styles) => {
    holds.push(element.animate([styles, styles], { fill: 'both' }));
    holds.at(-1)!.persist();
    return holds.at(-1)!;
  };

  function lift(): void {
    const box = item.getBoundingClientRect();
    const { width, height } = getComputedStyle(home);
    hold(home, { minWidth: width, minHeight: height });
    // Fixed, so that no scrolling layout clips it on its way to another.
    void animateLayout(home, () => pin({ hold }, item, box, 'fixed'), { duration: 120 });
    interrupt(item, 'place');
    item.toggleAttribute('data-rad-dragged', true);
    document.getSelection()?.removeAllRanges();
    carrying = hold(item, {});
    carry();
  }

  function carry(): void {
    if (listening.signal.aborted) return;
    if (item.parentElement !== home || !home.isConnected) return finish();
    const translate = `${x - press.x}px ${y - press.y}px`;
    (carrying!.effect as KeyframeEffect).setKeyframes({ translate });
    const place = placeAt(item, x, y);
    marked?.removeAttribute('data-rad-drop');
    marked = place && mark(place);
    scrollNear(place?.layout ?? home, x, y);
    requestAnimationFrame(carry);
  }

  function finish(place?: Place): void {
    clearTimeout(timer);
    listening.abort();
    if (!carrying) return;
    moveItem(item, place, () => {
      for (const animation of holds) animation.cancel();
      item.removeAttribute('data-rad-dragged');
      marked?.removeAttribute('data-rad-drop');
    });
  }

  function on<Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => unknown,
  ): void {
    const { signal } = listening;
    document.addEventListener(type, listener, { signal, capture: true, passive: false });
  }

  on('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    ({ x, y } = event);
    if (carrying || Math.hypot(x - press.x, y - press.y) < slack) return;
    if (isTouch) finish();
    else lift();
  });
  on('pointerup', (event) => {
    if (event.pointerId !== press.pointerId) return;
    if (carrying) swallowClick(document);
    finish(carrying && placeAt(item, event.x, event.y));
  });
  on('pointercancel', () => finish());
  on('keydown', (event) => {
    if (!carrying || event.key !== 'Escape') return;
    event.preventDefault();
    finish();
  });
  on('dragstart', (event) => event.preventDefault());
  for (const type of ['touchmove', 'contextmenu', 'selectstart'] as const) {
    on(type, (event) => carrying && event.preventDefault());
  }
}

/** Letting go is not a click on what was carried. */
function swallowClick(document: Document): void {
  const swallow = (event: Event): void => event.preventDefault();
  document.addEventListener('click', swallow, true);
  setTimeout(() => document.removeEventListener('click', swallow, true));
}
