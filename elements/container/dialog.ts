import { word } from '../../src/words.js';
import { create } from '../base/dom.js';
import { addStylesFor, css, useStylesFor } from '../base/styles.js';
import './sheet.js';

addStylesFor(
  ['dialog'],
  () => css`
  [data-rad-dialog] {
    & > p {
      margin: 0 0 0.5rem;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
    & > div {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: 0.5rem;
      & > * { min-width: 5rem; }
    }
  }
`,
);

export interface DialogOptions {
  title?: string;
  message?: string;
  /** The buttons' labels. The first is the main one. By default, one that says OK. */
  buttons?: readonly string[];
}

/** Asks a question in a modal dialog. Gives the index of the button, or -1 if it was dismissed. */
export function showDialog({
  title,
  message = '',
  buttons = [word('ok')],
}: DialogOptions): Promise<number> {
  return new Promise((resolve) => {
    const answer = (index: number): void => {
      sheet.close();
      resolve(index);
    };
    const choices = buttons.map((text, index) => {
      const main = index === 0 && { variant: 'primary', autofocus: true };
      const button = create('rad-button', { wrap: true, ...main }, text);
      button.addEventListener('click', () => answer(index));
      return button;
    });
    const sheet = create(
      'rad-sheet',
      { heading: title, position: 'center', 'aria-label': title ? null : message },
      create('p', {}, message),
      create('div', {}, ...choices),
    );
    useStylesFor('dialog');
    sheet.toggleAttribute('data-rad-dialog');
    sheet.addEventListener('cancel', () => answer(-1));
    sheet.addEventListener('close', () => {
      sheet.remove();
      resolve(-1);
    });
    document.body.appendChild(sheet).show();
  });
}
