import { isPlainObject } from '../../src/models/conversions.js';
import type { Entity } from '../../src/models/entity.js';
import { entity } from '../../src/models/plain-entity.js';
import { Thing } from '../../src/models/schemas.js';
import { isEntity } from '../../src/models/selector.js';
import { strings, type PropertyType } from '../base/property-types.js';

/** Text between commas as an attribute; an array or `EntityList` of anything as a property. */
export const items = strings as PropertyType<Iterable<unknown>>;

function asEntity(item: unknown): Entity | null {
  return isEntity(item) ? item : isPlainObject(item) ? entity(item) : null;
}

export const textOf = (item: unknown): string => String(asEntity(item) ?? item ?? '');

/** What stands for an item in a form's data: an entity's identifier, or else the text. */
export const keyOf = (item: unknown): string =>
  asEntity(item)?.getText(Thing.identifier) ?? textOf(item);

/** Where a value is among some items: itself, or one with its key, or one with its text. */
export function indexOfItem(all: readonly unknown[], value: unknown): number {
  if (value == null) return -1;
  const key = keyOf(value);
  let index = all.indexOf(value);
  if (index < 0) index = all.findIndex((item) => keyOf(item) === key);
  // A text property holds the text of the entity that was chosen.
  return index < 0 ? all.findIndex((item) => textOf(item) === value) : index;
}

/** Gives a parent `count` children and keeps those that it has, so that focus stays where it is. */
export function resize<Child extends Element>(
  parent: Element,
  count: number,
  make: () => Child,
): Child[] {
  const children = [...parent.children] as Child[];
  for (const spare of children.splice(count)) spare.remove();
  while (children.length < count) children.push(parent.appendChild(make()));
  return children;
}
