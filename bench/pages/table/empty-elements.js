import { mount as mountByHand } from './hand-written.js';

// The hand-written table again, of custom elements that do nothing: the browser's price for them.
const tags = ['empty-row', 'empty-label', 'empty-button'];
for (const tag of tags) {
  class Empty extends HTMLElement {
    static formAssociated = tag === 'empty-button';
    connectedCallback() {}
    disconnectedCallback() {}
  }
  customElements.define(tag, Empty);
}

export const mount = (stage, onOpen) => mountByHand(stage, onOpen, tags);
