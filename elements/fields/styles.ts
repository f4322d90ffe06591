import { css } from '../base/styles.js';
import { focusRing } from '../base/theme.js';
import { calendarStyles } from './calendar-styles.js';
import { choiceStyles } from './choice-styles.js';

/** The one sheet of every field's shadow root. */
export const fieldStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    position: relative;
    box-sizing: border-box;
    min-width: 0;
    max-width: 100%;
    border-radius: var(--rad-radius);
    font-family: var(--rad-font);
    line-height: 1.4;
  }
  * {
    box-sizing: border-box;
  }
  [hidden],
  #label:empty {
    display: none !important;
  }
  #label {
    margin-bottom: 0.25rem;
    font-size: 0.875em;
    font-weight: 550;
  }
  #help,
  #error {
    color: var(--rad-muted);
    font-size: var(--rad-text-small);
    &:not(:empty) {
      margin-top: 0.25rem;
    }
  }
  #error {
    color: var(--rad-danger);
  }
  #box {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    border-radius: inherit;
    /* With nothing above or below it, the frame goes around the host, padding included. */
    #label:not(:empty) + &,
    &:has(~ :not(:empty)) {
      position: relative;
      /* A message under a neighbour in a row is no reason for this control to grow. */
      &:not(:has(> textarea)) {
        flex: none;
      }
    }
    &:has(> :disabled, > * > #control:disabled) {
      opacity: 0.5;
    }
    &:has([aria-invalid]) {
      --rad-outline: var(--rad-danger);
      --rad-accent: var(--rad-danger);
    }
  }
  input,
  textarea,
  select,
  button,
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    text-align: inherit;
    accent-color: var(--rad-accent);
  }
  input,
  select {
    min-height: var(--rad-control-size);
  }
  .entry {
    padding: 0.4375rem 0.75rem;
    border: 1px solid var(--rad-outline);
  }
  ::placeholder,
  .unset {
    color: var(--rad-muted);
    opacity: 1;
  }
  :focus-visible,
  .entry:focus-within,
  :focus + [part='frame'] {
    ${focusRing}
  }
  .entry:has(+ [part='frame']) {
    padding: 0.5rem 0.75rem;
    border: 0;
    outline: 0;
  }
  [part='frame'] {
    position: absolute;
    inset: 0;
    border: 1px solid var(--rad-outline);
    border-radius: inherit;
    pointer-events: none;
    [readonly] + & {
      border-style: dashed;
    }
  }
  textarea {
    resize: vertical;
  }
  option {
    background: var(--rad-surface);
    color: var(--rad-text);
  }
  select.entry {
    padding-inline-end: 2.25rem;
    appearance: none;
    text-overflow: ellipsis;
    grid-area: 1 / 1;
  }
  #box:has(> select)::after,
  button::after {
    content: '';
    grid-area: 1 / 1;
    place-self: center;
    width: 0.5rem;
    height: 0.5rem;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: rotate(45deg) translate(-1px, -1px);
    pointer-events: none;
  }
  #box:has(> select)::after {
    justify-self: end;
    margin-inline: 0.875rem;
  }

  .duration {
    display: flex;
    gap: var(--rad-gap);
    label {
      display: flex;
      flex: 1;
      align-items: center;
      gap: 0.5em;
      padding-block: 0;
      border-radius: inherit;
    }
    input {
      flex: 1;
      width: 3.5em;
      min-height: calc(var(--rad-control-size) - 2px);
      border-radius: 0;
      outline: 0;
    }
    span {
      color: var(--rad-muted);
      font-size: 0.875em;
    }
  }

  ${choiceStyles}
  ${calendarStyles}
  :host([toggle]) .choice:has(:checked),
  td[aria-selected='true'] {
    background: var(--rad-accent);
    color: var(--rad-on-accent);
    @media (forced-colors: active) {
      border: 3px solid Highlight;
    }
  }
  :host([toggle]) .choice:has(:focus-visible),
  td:focus-visible {
    ${focusRing}
    box-shadow: inset 0 0 0 4px var(--rad-surface);
  }
`;
