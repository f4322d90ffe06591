import { expect } from '@open-wc/testing';
import { addStyles, addStylesFor, useStylesFor } from '../../elements/base/styles.js';
import '../../index.js';
import { mount } from '../support/page.js';

const sheetText = () =>
  Array.from(document.adoptedStyleSheets[0].cssRules, (rule) => rule.cssText).join();

describe("the library's sheet", () => {
  it("has a widget's rules only once the widget has been on the page", () => {
    mount('<rad-label>Alone</rad-label>');
    expect(sheetText()).not.to.contain('rad-form {');
    expect(getComputedStyle(mount('<rad-form></rad-form>')).display).to.equal('flex');
    expect(sheetText()).to.contain('rad-form {');
  });

  it('keeps rules in the order of their declaration, whichever is needed first', () => {
    addStylesFor(['early'], () => '.ordered { order: 1; z-index: 1; flex-grow: 1 }');
    addStyles('.ordered { order: 2; z-index: 2 }');
    addStylesFor(['late'], () => '.ordered { order: 3 }');
    const label = mount('<rad-label class="ordered"></rad-label>');
    useStylesFor('late');
    useStylesFor('early');
    const { order, zIndex, flexGrow } = getComputedStyle(label);
    expect([order, zIndex, flexGrow]).to.eql(['3', '2', '1']);
  });
});
