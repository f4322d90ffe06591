import { expect } from '@open-wc/testing';
import '../../elements/layouts/index.js';
import { animateChange } from '../../src/motion/change.js';
import { box, mount } from '../support/page.js';
import { block, finish, opacityOf, seek } from './support.js';

const hide = (element, hidden) => animateChange(element, 'hidden', () => (element.hidden = hidden));

describe('animateChange', () => {
  for (const [tag, axis] of [
    ['rad-y', 1],
    ['rad-x', 0],
    ['rad-flow', 0],
    ['rad-grid cols=1', 1],
  ]) {
    it(`hides and shows in <${tag}> with no jump at either end, gap included`, async () => {
      const { children } = mount(
        `<${tag} gap="10"><rad-label>One</rad-label><rad-label>Two</rad-label>`,
      );
      const [first, second] = children;
      const apart = box(second)[axis];
      for (const [hidden, from, to] of [
        [true, apart, 0],
        [false, 0, apart],
      ]) {
        const done = hide(first, hidden);
        expect(first.hidden).to.equal(hidden);
        seek(0);
        expect(box(second)[axis]).to.equal(from);
        seek(0.4);
        expect(first.checkVisibility()).to.be.true;
        expect(opacityOf(first)).to.be.within(0.01, 0.99);
        seek(1);
        expect(box(second)[axis]).to.equal(to);
        finish();
        await done;
        expect(first.getAttributeNames()).to.eql(hidden ? ['hidden'] : []);
      }
    });
  }

  it('turns round half way through hiding', async () => {
    const [a, b] = mount(`<rad-y>${block('a')}${block('b')}</rad-y>`).children;
    hide(a, true);
    seek(0.4);
    const passing = box(b);
    const done = hide(a, false);
    seek(0);
    expect(box(b)).to.eql(passing);
    finish();
    await done;
    expect([box(b)[1], a.inert]).to.eql([40, false]);
  });

  it('makes room for text that arrives in the same update', async () => {
    const [label] = mount('<rad-y><rad-label hidden></rad-label></rad-y>').children;
    hide(label, false);
    label.text = 'Required';
    await null;
    seek(1);
    expect(box(label)[3]).to.be.above(15);
  });

  it('fades a colour', () => {
    const element = mount(block('a', 'color:rgb(0,0,0)'));
    animateChange(element, 'style.color', () => (element.style.color = 'rgb(200,0,0)'));
    seek(0.4);
    expect(+getComputedStyle(element).color.match(/\d+/)[0]).to.be.within(1, 199);
  });

  it('goes from one uiid to another', () => {
    const label = mount('<rad-label>Text</rad-label>');
    animateChange(label, 'uiid', () => (label.uiid = 'Title'));
    seek(0.4);
    expect(parseFloat(getComputedStyle(label).fontSize)).to.be.within(16.1, 23.9);
  });

  it('cross-fades text while a neighbour glides', async () => {
    const row = mount('<rad-x><rad-label>Old</rad-label><rad-label>Next</rad-label></rad-x>');
    const [label, neighbour] = row.children;
    const before = box(neighbour);
    const done = animateChange(label, 'text', () => (label.text = 'Something longer'));
    expect(label.textContent).to.equal('Something longer');
    seek(0);
    const copy = document.querySelector(':popover-open');
    expect([copy.textContent, box(copy, row)[0], box(neighbour)]).to.eql(['Old', 0, before]);
    finish();
    await done;
    expect(copy.isConnected).to.be.false;
  });

  it('animates the children for layout, and just changes what is off the page', () => {
    const container = mount(`<rad-container layout="y">${block('a')}${block('b')}</rad-container>`);
    animateChange(container, 'layout', () => (container.layout = 'x'));
    seek(0);
    expect(box(container.lastElementChild)[1]).to.equal(40);
    const loose = document.createElement('div');
    hide(loose, true);
    expect(loose.hidden).to.be.true;
  });
});
