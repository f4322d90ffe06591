import type { Lifetime } from '../../src/lifetime.js';
import type { Entity } from '../../src/models/entity.js';
import type { RadEntityList } from './entity-list.js';

/** One row of a list. `index`, `selected` and `focused` are live when read in an effect. */
export interface Row {
  /** A row that is text or a number is shown through an entity with that `name`. */
  readonly model: Entity;
  readonly index: number;
  readonly selected: boolean;
  /** Whether the focus is on the row or inside it. */
  readonly focused: boolean;
  readonly list: RadEntityList;
  /** What the renderer returned; null while it runs. */
  readonly element: Element | null;
  /** Holds the renderer's effects, which run while the row is mounted and its list is on the page. */
  readonly lifetime: Lifetime;
}

/** Builds a new element for a row. An element is never reused for another row. */
export type RowRenderer = (row: Row) => Element;
