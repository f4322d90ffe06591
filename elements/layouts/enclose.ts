import '../basic/label.js';
import type { RadBorder } from './border.js';
import './container.js';
import { regions, type Region } from './regions.js';
import './x.js';

/** An element, or text, which becomes a label. */
export type Child = Element | string | number;

export function toElement(child: Child): Element {
  if (typeof child === 'object') return child;
  return Object.assign(document.createElement('rad-label'), { text: String(child) });
}

type LayoutName = 'x' | 'y' | 'flow' | 'grid' | 'layered';
type LayoutElement<Name extends LayoutName> = HTMLElementTagNameMap[`rad-${Name}`];

/** A new layout around some children: `enclose('y', [a, b], { align: 'center' })`. */
export function enclose<Name extends LayoutName>(
  layout: Name,
  children: readonly Child[],
  properties?: Partial<LayoutElement<Name>>,
): LayoutElement<Name> {
  const element = document.createElement(`rad-${layout}`) as LayoutElement<Name>;
  element.append(...children.map(toElement));
  return Object.assign(element, properties);
}

/** A new border, with its children in Tab order: `encloseBorder({ center: a, east: b })`. */
export function encloseBorder(
  children: Partial<Record<Region, Child | null>>,
  properties?: Partial<RadBorder>,
): RadBorder {
  const border = document.createElement('rad-border');
  for (const region of regions) {
    const child = children[region];
    if (child != null) border.appendChild(toElement(child)).setAttribute('constraint', region);
  }
  return Object.assign(border, properties);
}
