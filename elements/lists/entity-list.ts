import { RadElement, defineElement, withProperties } from '../base/element.js';
import { object } from '../base/property-types.js';
import type { RowRenderer } from './row.js';

export class RadEntityList extends withProperties(RadElement, {
  /** Builds the element of each row. */
  renderer: object<RowRenderer>(),
}) {}

defineElement('rad-entity-list', RadEntityList);

declare global {
  interface HTMLElementTagNameMap {
    'rad-entity-list': RadEntityList;
  }
}
