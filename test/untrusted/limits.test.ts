import { expect } from '@open-wc/testing';
import { UIFragment, createView, defineView } from '../../index.js';
import { limits } from '../../fragments/notation/limits.js';
import { mount, thrownBy } from '../support/page.js';
import { define } from '../support/views.js';

const nested = (open, close, depth, inner = '') => open.repeat(depth) + inner + close.repeat(depth);
const readers = {
  'an XML fragment': (text) => UIFragment.parseXML(text).getView(),
  'a view': (text) => createView(define(text)),
  'an untrusted view': (text) => createView(define(text, { trusted: false })),
};

describe('past a limit', () => {
  const tooMuch = {
    text: `<label>${'a'.repeat(limits.sourceLength)}</label>`,
    nesting: nested('<y>', '</y>', 100_000),
    elements: `<y>${'<y/>'.repeat(limits.elements)}</y>`,
  };
  for (const [reader, read] of Object.entries(readers)) {
    for (const [what, text] of Object.entries(tooMuch)) {
      it(`${reader} with too much ${what} is an error`, () =>
        expect(thrownBy(() => read(text)).code).to.equal('limit'));
    }
    it(`${reader} cannot ask for a huge grid or span`, () => {
      for (const text of [
        '<grid cols="1000000"/>',
        '<table><tr><td rowspan="99999999"/></tr></table>',
      ]) {
        expect(thrownBy(() => read(text)).message).to.contain('1 to 1000');
      }
    });
  }

  it('JSON that nests too deep is an error, as text and as data', () => {
    let data = [];
    for (let depth = 0; depth < 100_000; depth++) data = [data];
    expect(thrownBy(() => UIFragment.parseJSON('['.repeat(500_000))).code).to.equal('limit');
    expect(thrownBy(() => UIFragment.parseJSON(data)).name).to.equal('TemplateError');
  });

  it('views that multiply each other are stopped', () => {
    defineView('Level0', '<y/>');
    for (let level = 1; level <= 9; level++)
      defineView(`Level${level}`, `<y>${`<level${level - 1}/>`.repeat(10)}</y>`);
    expect(thrownBy(() => createView('Level9')).code).to.equal('limit');
  });
});

describe('at the limit of nesting', () => {
  for (const tags of [
    ['y'],
    ['border'],
    ['layered'],
    ['x', 'y'],
    ['flow', 'border', 'y'],
    ['table', 'tr', 'td'],
  ]) {
    it(`${tags} is laid out`, () => {
      const [open, close] = [
        tags.map((tag) => `<${tag}>`).join(''),
        tags
          .map((tag) => `</${tag}>`)
          .reverse()
          .join(''),
      ];
      const text = nested(
        open,
        close,
        Math.floor((limits.depth - 1) / tags.length),
        '<label>Deep</label>',
      );
      expect(
        mount(UIFragment.parseXML(text).getView()).querySelector('rad-label').offsetHeight,
      ).to.be.above(0);
    });
  }
});
