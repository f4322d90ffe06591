import { RadElement, defineElement } from '../base/element.js';
import { addStyles, css } from '../base/styles.js';

addStyles(css`rad-tr { display: contents; }`, 'layouts');

/** A row of a `<rad-table>`. It has no box of its own. */
export class RadTr extends RadElement {}

defineElement('rad-tr', RadTr);

declare global {
  interface HTMLElementTagNameMap {
    'rad-tr': RadTr;
  }
}
