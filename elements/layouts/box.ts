import { absent } from '../base/element.js';
import { addStyles, css } from '../base/styles.js';
import { alignment } from './alignment.js';
import { laidOutAs } from './layout.js';

const [x, y] = [laidOutAs('x'), laidOutAs('y')];

addStyles(
  css`
    ${x}, ${y} {
      display: flex;
      &:not([no-grow], [bottom-last]) {
        ${alignment('align', 'justify-content')}
      }
      &[no-grow] {
        align-items: start;
      }
    }
    ${y} {
      flex-direction: column;
    }
    /* Children keep their size, but for those that can scroll, wrap or cut their text instead. */
    ${x} > :not([scrollable-x], rad-label, rad-span-label, rad-text-field),
    ${x}[scrollable-x] > *,
    ${y} > :not([scrollable-y]),
    ${y}[scrollable-y] > * {
      flex-shrink: 0;
    }
    ${y}[bottom-last] > :nth-last-child(1 of :not(${absent}, [variant=fab i])) {
      margin-block-start: auto;
    }
  `,
  'layouts',
);
