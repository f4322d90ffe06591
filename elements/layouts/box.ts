import { absent } from '../base/element.js';
import { css } from '../base/styles.js';
import { alignment } from './alignment.js';
import { addLayoutStyles } from './layout.js';

/** Children keep their size, but for the `yielding` ones, which scroll, wrap or cut their text. */
const box = (host: string, axis: string, yielding: string): string => css`
  ${host} {
    display: flex;
    &:not([no-grow], [bottom-last]) {
      ${alignment('align', 'justify-content')}
    }
    &[no-grow] {
      align-items: start;
    }
  }
  ${host} > :not(${yielding}),
  ${host}[scrollable-${axis}] > * {
    flex-shrink: 0;
  }
`;

addLayoutStyles(
  'x',
  (x) => css`
    ${box(x, 'x', '[scrollable-x], rad-label, rad-span-label, rad-text-field')}
    /* A short label stays whole while a long one gives way. */
    ${x} > rad-label {
      min-width: calc-size(max-content, min(size, 5em));
    }
  `,
);

addLayoutStyles(
  'y',
  (y) => css`
    ${box(y, 'y', '[scrollable-y]')}
    ${y} {
      flex-direction: column;
    }
    ${y}[bottom-last] > :nth-last-child(1 of :not(${absent}, [variant=fab i])) {
      margin-block-start: auto;
    }
  `,
);
