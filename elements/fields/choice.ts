import { create } from '../base/dom.js';

/** A native check box or radio button, with the mark that is drawn for it and its caption. */
export function createChoice(input: HTMLInputElement, ...caption: Node[]): HTMLLabelElement {
  return create(
    'label',
    { class: 'choice', part: 'choice' },
    input,
    create('span', { part: 'mark' }),
    create('span', { part: 'caption' }, ...caption),
  );
}
