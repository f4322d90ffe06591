import { css } from '../base/styles.js';
import { tint } from '../base/theme.js';

export const calendarStyles = css`
  .calendar {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    align-content: start;
    max-width: 26rem;
    text-align: center;
  }
  #month {
    font-weight: 600;
  }
  button {
    display: grid;
    width: var(--rad-control-size);
    height: var(--rad-control-size);
    rotate: -90deg;
    &:first-child:dir(ltr),
    &:not(:first-child):dir(rtl) {
      rotate: 90deg;
    }
  }
  table {
    grid-column: 1 / -1;
    border-spacing: 0;
  }
  th {
    color: var(--rad-muted);
    font-size: var(--rad-text-small);
    font-weight: 500;
  }
  td {
    width: var(--rad-control-size);
    height: var(--rad-control-size);
    border-radius: var(--rad-radius);
    font-variant-numeric: tabular-nums;
  }
  [aria-current] {
    font-weight: 700;
    text-decoration: underline 2px;
    text-underline-offset: 0.3em;
  }
  [aria-disabled] {
    opacity: 0.4;
  }
  :is(td[tabindex], button:enabled):not([aria-disabled], [aria-selected='true']):hover {
    background: ${tint(11)};
    cursor: pointer;
  }
`;
