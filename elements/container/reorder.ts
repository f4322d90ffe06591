import { interrupt } from '../../src/motion/motion.js';
import { observe, setAttributes } from '../base/dom.js';
import { addStylesFor, css, useStylesFor } from '../base/styles.js';
import { focusRing } from '../base/theme.js';
import { addLayoutFeature, layouts, type RadLayout } from '../layouts/layout.js';
import { isControl, isInDisabledLayout } from './disabled.js';
import { nearest } from './nearest.js';
import { followPress } from './reorder-drag.js';
import {
  destinationsOf,
  isColumn,
  moveItem,
  reorderables,
  shownChildren,
  type Place,
} from './reorder-move.js';

addStylesFor(
  ['reorderable'],
  () => css`
    ${layouts}[reorderable] {
      /* Something to drop on. */
      &:not(:has(> *)) {
        min-width: var(--rad-control-size);
        min-height: var(--rad-control-size);
      }
      &:not([disabled]) > * {
        cursor: grab;
        user-select: none;
        -webkit-user-select: none;
        -webkit-touch-callout: none;
        &:focus-visible { ${focusRing} }
      }
    }
    [data-rad-dragged] {
      z-index: 1000;
      opacity: 0.85;
      box-shadow: var(--rad-shadow);
      pointer-events: none;
    }
    [data-rad-drop] {
      z-index: 1;
      box-shadow: var(--rad-drop) var(--rad-accent);
      @media (forced-colors: active) { outline: 2px dashed; }
    }
    [data-rad-drop='top'] { --rad-drop: 0 -4px; }
    [data-rad-drop='bottom'] { --rad-drop: 0 4px; }
    [data-rad-drop='left'] { --rad-drop: -4px 0; }
    [data-rad-drop='right'] { --rad-drop: 4px 0; }
    [data-rad-drop='inside'] { --rad-drop: inset 0 0 0 2px; }
  `,
  'layouts',
);

/** Where dragging and arrow keys already mean something. */
const editors =
  'input:not([type=checkbox], [type=radio]), textarea, select, dialog, [contenteditable], [role=separator]';

/** The child that an event is meant to move: that of the innermost reorderable layout. */
function itemOf(event: Event): Element | undefined {
  const layout = event.currentTarget as Element;
  if (event.defaultPrevented || isInDisabledLayout(layout)) return;
  for (const node of event.composedPath() as Element[]) {
    if (node === layout || node.matches?.(editors)) return;
    const parent = node.parentElement as RadLayout;
    if (reorderables.has(parent)) return parent === layout ? node : undefined;
  }
}

/** Along the layout, the next place. Across it, the next row if there is one, else the next layout. */
function placeTowards(item: Element, vertical: boolean, after: boolean): Place | undefined {
  const home = item.parentElement!;
  const step = after ? 1 : -1;
  const siblings = shownChildren(home);
  const index = siblings.indexOf(item);
  const isAlong = vertical === isColumn(home);
  let neighbour = isAlong ? siblings[index + step] : null;
  if (vertical && !isAlong) {
    const { x, y, width, height, bottom } = item.getBoundingClientRect();
    const beyond = siblings.filter((sibling) => {
      const box = sibling.getBoundingClientRect();
      return after ? box.top >= bottom : box.bottom <= y;
    });
    neighbour = nearest(beyond, x + width / 2, y + height / 2);
  }
  if (neighbour) return { layout: home, neighbour, after };
  const group: Element[] = destinationsOf(item);
  const layout = isAlong ? undefined : group[group.indexOf(home) + step];
  return layout && { layout, neighbour: shownChildren(layout)[index] };
}

function onKey(event: KeyboardEvent): void {
  const direction = event.altKey && /^Arrow(.+)/.exec(event.key)?.[1];
  const item = direction && itemOf(event);
  if (!item) return;
  event.preventDefault();
  const vertical = direction === 'Up' || direction === 'Down';
  const isRightToLeft = item.parentElement!.matches(':dir(rtl)');
  const after = vertical ? direction === 'Down' : (direction === 'Right') !== isRightToLeft;
  // Places are worked out from where the children belong, not from where they are passing.
  for (const sibling of item.parentElement!.children) interrupt(sibling, 'place');
  moveItem(item, placeTowards(item, vertical, after));
}

function onPress(event: PointerEvent): void {
  const item = event.isPrimary && event.button === 0 && itemOf(event);
  if (item) followPress(item, event);
}

/** A browser decides as a touch begins whether a script may keep it from scrolling. */
function allowHoldingTouch(): void {}

const shortcuts = 'Alt+ArrowUp Alt+ArrowDown Alt+ArrowLeft Alt+ArrowRight';
/** The attributes that were given to each child, to take back when it can no longer be moved. */
const given = new WeakMap<Element, string[]>();

function equip(child: Element): void {
  const isMovable = reorderables.has(child.parentElement as RadLayout);
  if (isMovable === given.has(child)) return;
  if (isMovable) {
    const all = Object.entries({ tabindex: '0', 'aria-keyshortcuts': shortcuts });
    // A control is a keyboard stop already, or holds one.
    const missing = all.slice(+isControl(child)).filter(([name]) => !child.hasAttribute(name));
    setAttributes(child, Object.fromEntries(missing));
    given.set(
      child,
      missing.map(([name]) => name),
    );
  } else {
    for (const name of given.get(child)!) child.removeAttribute(name);
    given.delete(child);
  }
}

addLayoutFeature('reorderable', (layout) => {
  useStylesFor('reorderable');
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  layout.addEventListener('keydown', onKey, options);
  layout.addEventListener('pointerdown', onPress, options);
  layout.addEventListener('touchmove', allowHoldingTouch, options);

  let children: Element[] = [];
  const equipChildren = (): void => {
    children.forEach(equip);
    children = [...layout.children];
    children.forEach(equip);
  };
  reorderables.add(layout);
  const stop = observe(layout, { childList: true }, equipChildren);
  return () => {
    stop();
    listening.abort();
    reorderables.delete(layout);
    equipChildren();
  };
});
