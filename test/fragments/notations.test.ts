import { expect } from '@open-wc/testing';
import { TemplateError, UIFragment } from '../../fragments/index.js';
import { outline } from '../support/outline.js';
import { recordConsole, thrownBy } from '../support/page.js';

const parse = (text) =>
  text.trim().startsWith('<') ? UIFragment.parseXML(text) : UIFragment.parseJSON(text);
const build = (text) => outline(parse(text).getView());

const clean = {
  "{s:'b', c:a, n:c, o:d}":
    'border(label[constraint=north]"c" label[constraint=center]"a" label[constraint=south]"b" label[constraint=overlay]"d")',
  '{ca:a}': 'border[behavior=absolute](label[constraint=center]"a")',
  '{centerTotalBelow:a}': 'border[behavior=totalBelow](label[constraint=center]"a")',
  '{cs:[a]}': 'border[behavior=scale](flow[constraint=center](label"a"))',
  '{center:a, behaviour:ABSOLUTE}': 'border[behavior=absolute](label[constraint=center]"a")',
  '[Hello World, 5, true,]': 'flow(label"Hello World" label"5" label"true")',
  "['y', a]": 'y(label"a")',
  '[table, a]': 'flow(label"table" label"a")',
  '[]': 'flow',
  "'Hello'": 'label"Hello"',
  "{xng:'a', class:'p q', id:Top}": 'x[class=p q data-id=Top no-grow](label"a")',
  '{ybl:[a], flags:safeArea}': 'y[bottom-last safe-area](label"a")',
  "{grid:[a], cols:'2', rows:3}": 'grid[cols=2 rows=3](label"a")',
  '{x:[a], align:center, noGrow:false}': 'x[align=center](label"a")',
  '{table:[[a, {td:b, colspan:2}], c]}':
    'table(tr(td(label"a") td[colspan=2](label"b")) tr(td(label"c")))',
  '{button:Go, variant:primary}': 'button[variant=primary]"Go"',
  [String.raw`['it\'s', "a, b: c", '', '\u00e9\n']`]:
    'flow(label"it\'s" label"a, b: c" label label"é\n")',
  [String.raw`['$5', '$$name', '\$name', '\${x}', 'java:go()']`]:
    'flow(label"$5" label"$name" label"$name" label"${x}" label"java:go()")',
  '// top\n{y:[ /* one */ a, // two\n http://b.example // three\n]}':
    'y(label"a" label"http://b.example")',
  '\n<?xml version="1.0" ?>\n<!-- a -- <b> --><Y><LABEL>a</label></y>': 'y(label"a")',
  '<y>hello <!-- c -->there<label> a </label>bye</y>': 'y(label"hello there" label"a" label"bye")',
  '<grid cols=2 scrollableY><label text=a/></grid>': 'grid[cols=2 scrollable-y](label"a")',
  '<border><label constraint=S>s</label><label constraint="NORTH">n</label></border>':
    'border(label[constraint=north]"n" label[constraint=south]"s")',
  '<label>&nbsp;&copy;&eacute;&Uuml;&#65;&#x42;&lt;b&gt; R&D &amp;amp;</label>':
    'label"\u00a0©éÜAB<b> R&D &amp;"',
  '<label text="a <= 5 && b"/>': 'label"a <= 5 && b"',
  '<label><![CDATA[<b>&amp;</b>]]></label>': 'label"<b>&amp;</b>"',
  '<label>😀 a</label>': 'label"😀 a"',
  '<borderAbs/>': 'border[behavior=absolute]',
  '<x nogrow="true" aria-label="Row"/>': 'x[aria-label=Row no-grow]',
  '<TABLE><tr><td>a<label>b</label></td></tr></TABLE>': 'table(tr(td(label"a" label"b")))',
};

const forgiven = {
  "{y:['a', 'b'": ['y(label"a" label"b")', '1:13: Closing brackets are missing'],
  '{y:[a]}}': ['y(label"a")', '1:8: This bracket closes nothing'],
  '<y>\n  <label uid="A">a</label></y>': [
    'y(label"a")',
    '2:10: <label> has no attribute "uid". Did you mean "uiid"?',
  ],
  '<?xml verson="1.0"?><y/>': ['y', 'lacks "version"'],
  '<label>&what;</label>': ['label"&what;"', '1:8: Unknown entity'],
  '<label>1 < 2</label>': ['label"1 < 2"', '1:10: This "<" begins no tag'],
  '<button action="DELETE">a</button>': ['button"a"', 'a fragment is inert'],
};

const refused = {
  '<y>\n  <lable/>\n</y>': ['unknown-tag', 2, 4, 'Did you mean "label"?'],
  '<yellow/>': ['unknown-tag', 1, 2, '<yellow>'],
  '<y a=1 b>\r\n<label>a</y>': ['syntax', 2, 9, 'Did you mean </label>?'],
  '<y><x></x>': ['syntax', 1, 1, 'lacks its </y>'],
  '<y/><x/>': ['structure', 1, 6, 'second root'],
  '<y uiid="a></y>': ['syntax', 1, 9, 'closing quote'],
  '<border><x/>\n<y constraint="center"/></border>': [
    'structure',
    2,
    2,
    'second child in the center',
  ],
  '<border><x constraint="nort"/></border>': ['bad-value', 1, 24, 'Did you mean "north"?'],
  '<label>a<x/></label>': ['structure', 1, 10, 'holds only text'],
  '<grid gap=1 cols=0/>': ['bad-value', 1, 18, 'whole number'],
  '<y uiid="a" UIID="b"/>': ['structure', 1, 13, 'twice'],
  '<y><$a/><$A/></y>': ['structure', 1, 10, 'used twice'],
  '<y><tr/></y>': ['structure', 1, 5, '<table>'],
  '<label text=“Hi”/>': ['syntax', 1, 13, 'curly quote'],
  '<label icon="/track.png"/>': ['forbidden', 1, 14, 'fetches nothing'],
  '<!DOCTYPE y [<!ENTITY a "b">]><y/>': ['forbidden', 1, 1, 'entities'],
  '<!doctype html><html></html>': ['load', 1, 1, 'HTML page'],
  '{x:[a],\n y:[b]}': ['structure', 2, 2, '"y" and "x" cannot share'],
  '{c:a, x:[b]}': ['structure', 1, 7, 'cannot share'],
  '{c:a, center:b}': ['structure', 1, 7, 'cannot share'],
  '{flwo:[a]}': ['unknown-tag', 1, 2, 'Did you mean "flow"?'],
  '{nroth:a}': ['unknown-tag', 1, 2, 'Did you mean "north"?'],
  '{}': ['unknown-tag', 1, 1, 'needs a layout key'],
  '[grid, a]': ['missing-attribute', 1, 2, 'cols'],
  '{y:[a,,b]}': ['syntax', 1, 7, 'Expected a value'],
  '{y:[a}': ['syntax', 1, 6, 'Expected "," or "]"'],
  '{y:[null]}': ['bad-value', 1, 5, 'null'],
  '{c:a s:b}': ['syntax', 1, 6, 'comma'],
  '[$a $b]': ['syntax', 1, 5, 'comma'],
  "{c:'a}": ['syntax', 1, 4, 'closing'],
  '{c:‘a’}': ['syntax', 1, 4, 'curly quote'],
  '{c:$missing}': ['missing-placeholder', 1, 4, "set('missing'"],
  ' ': ['syntax', 1, 1, 'empty'],
};

describe('the notations', () => {
  for (const [text, expected] of Object.entries(clean)) {
    it(`read ${text}`, () => {
      const warnings = recordConsole();
      expect(build(text)).to.equal(expected);
      expect(warnings).to.eql([]);
    });
  }

  for (const [text, [expected, warning]] of Object.entries(forgiven)) {
    it(`forgive ${text} with one warning`, () => {
      const warnings = recordConsole();
      expect(build(text)).to.equal(expected);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(warning);
    });
  }

  for (const [text, [code, line, column, words]] of Object.entries(refused)) {
    it(`refuse ${text}`, () => {
      recordConsole();
      const error = thrownBy(() => build(text));
      expect(error).to.be.instanceOf(TemplateError);
      expect(error.message).to.contain(words);
      expect([error.code, error.line, error.column]).to.eql([code, line, column]);
    });
  }

  it('show the line, and mark the place', () => {
    const error = thrownBy(() => UIFragment.parseXML('<y>\n    <x align="centre"/></y>', 'a.xml'));
    expect(error.message.split('\n').slice(1)).to.eql([
      '  <x align="centre"/></y>',
      '            ^',
    ]);
    expect(error.message).to.match(/^a\.xml:2:15: /);
  });

  it('take a plain value', () => {
    expect(outline(UIFragment.parseJSON({ grid: ['a', 2], cols: 2 }).getView())).to.equal(
      'grid[cols=2](label"a" label"2")',
    );
  });
});

describe('bytes', () => {
  const text = '<label>café €</label>';
  const utf16 = (source, littleEndian) => {
    const view = new DataView(new ArrayBuffer(source.length * 2));
    source
      .split('')
      .forEach((unit, index) => view.setUint16(index * 2, unit.charCodeAt(0), littleEndian));
    return view;
  };
  const legacy = (source) =>
    Uint8Array.from(source, (letter) => (letter === '€' ? 0x80 : letter.charCodeAt(0)));
  const declare = (name) => `<?xml version="1.0" encoding="${name}"?>`;
  const forms = {
    'UTF-8': new TextEncoder().encode(text).buffer,
    'a mark, which beats the declaration': new TextEncoder().encode(
      `\ufeff${declare('ISO-8859-1')}${text}`,
    ),
    'UTF-16 with a mark': utf16(`\ufeff${text}`, true),
    'big-endian UTF-16 without one': utf16(text, false),
    'a declared code page': legacy(declare('windows-1252') + text),
    'UTF-8 that claims to be UTF-16': new TextEncoder().encode(declare('UTF-16') + text),
  };

  for (const [form, bytes] of Object.entries(forms)) {
    it(`are read as ${form}`, () => {
      const warnings = recordConsole();
      expect([UIFragment.parseXML(bytes).getView().text, warnings]).to.eql(['café €', []]);
    });
  }

  it('fall back to Windows-1252 with a warning', () => {
    const warnings = recordConsole();
    expect(UIFragment.parseJSON(legacy('café €')).getView().text).to.equal('café €');
    expect(warnings[0]).to.contain('1:4: This is not valid UTF-8');
  });

  it('name an encoding that cannot be read', () => {
    expect(thrownBy(() => UIFragment.parseXML(legacy(declare('EBCDIC') + text))).code).to.equal(
      'encoding',
    );
  });
});
