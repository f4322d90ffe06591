import { expect } from '@open-wc/testing';
import { UIFragment, createView, defineView } from '../../index.js';
import { limits } from '../../fragments/notation/limits.js';
import { box, mount, recordConsole, recordErrors, thrownBy, until } from '../support/page.js';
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

  it('a deep view that embeds itself does not overflow the stack', () => {
    defineView('Well', nested('<y>', '</y>', 90, '<well/>'));
    expect(thrownBy(() => createView('Well')).code).to.equal('limit');
  });

  it("an untrusted view's options and first values are counted", () => {
    const tags = Array.from(
      { length: 100 },
      (_, index) =>
        `<define-tag name="t${index}" type="int" initialValue="'a'.repeat(900000).length"/>`,
    );
    for (const text of [
      `<buttonList options="js:'a,'.repeat(1000).split(',')"/>`,
      `<y>${tags.join('')}</y>`,
      `<y>${'<calendar/>'.repeat(101)}</y>`,
    ]) {
      expect(thrownBy(() => readers['an untrusted view'](text)).code).to.equal('limit');
    }
  });

  it('an untrusted list of endless default rows is taken down with one error', async () => {
    const errors = recordErrors();
    const view = mount(
      readers['an untrusted view'](
        `<entityList virtual="false" model="js:'a'.repeat(500000).split('')"/>`,
      ),
    );
    await until(() => errors.length);
    expect([errors.map(({ code }) => code), view.querySelector('rad-entity-list')]).to.eql([
      ['limit'],
      null,
    ]);
    expect(view.textContent).to.contain('20000 elements');
  });

  it('a gap still works after more values than the sheet takes', () => {
    const warnings = recordConsole();
    const row = mount('<rad-x><i></i><i></i></rad-x>');
    for (let gap = 1; gap <= 1500; gap++) row.gap = gap;
    expect([box(row.lastChild)[0], warnings.length]).to.eql([1500, 1]);
    row.gap = 1;
    expect(box(row.lastChild)[0]).to.equal(1);
  });

  it('views that multiply each other are stopped', () => {
    defineView('Level0', '<y/>');
    for (let level = 1; level <= 9; level++)
      defineView(`Level${level}`, `<y>${`<level${level - 1}/>`.repeat(10)}</y>`);
    expect(thrownBy(() => createView('Level9')).code).to.equal('limit');
  });
});

describe('below the limits, a long run of one character is read', () => {
  const [spaces, digits] = [' ', '1'].map((character) => character.repeat(400_000));
  const texts = {
    'in an icon': `<label icon="a${spaces}b"/>`,
    'in a media address': `<mediaPlayer src="a${spaces}b"/>`,
    'in a selector': `<y rad-leadComponent="${'['.repeat(400_000)}"/>`,
    'in a transition': `<label rad-transition="text 1s ${digits}x"/>`,
    'in a type': `<y><define-tag name="a" type="A${digits}"/></y>`,
  };
  for (const [where, text] of Object.entries(texts)) {
    it(where, () => expect(createView(define(text)).children).to.have.length(1));
  }
});

describe('at the limit of nesting', () => {
  for (const tags of [
    ['y'],
    ['border'],
    ['layered'],
    ['borderAbs'],
    ['borderCenter'],
    ['borderTotalBelow'],
    ['borderAbs', 'borderCenter', 'layered'],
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
