import { addStyles, css } from '../../elements/base/styles.js';
import { fields, layouts, widgets } from '../../elements/layouts/layout.js';

/** What gives its contents their margin already. */
const surroundings = `:is(${layouts}, rad-entity-list, rad-sheet)`;

// The outermost layout of a template keeps its widgets off the edge, and a form stays readable.
addStyles(css`
  ${layouts}[data-rad-root]:not(${surroundings} *):has(${widgets}) {
    padding: var(--rad-root-padding, var(--rad-padding));
    &:is(rad-y):has(${fields}) {
      width: min(100%, var(--rad-column-width));
      margin-inline: auto;
    }
  }
  ${surroundings} rad-fragment {
    --rad-root-padding: 0;
    --rad-column-width: 100%;
  }
`);
