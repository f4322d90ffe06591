import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { UIFragment, loadView } from 'rad-elements';
import { checkTemplates } from '../../dist/lib/cli/check.js';
import { convertFragment } from '../../dist/lib/cli/convert.js';
import { loadSource } from '../../dist/lib/fragments/notation/read.js';
import { serve } from '../../scripts/static-server.js';
import { project, sample } from './cli-support.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const cp1252 = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
const declaring = (text, encoding) => text.replace('UTF-8', encoding);

const forms = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'two byte-order marks': (text) => `\ufeff\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${declaring(text, 'UTF-16')}`),
  'UTF-16 declared as UTF-8': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16 without a mark': (text) => utf16(text).swap16(),
  'UTF-8 declared as UTF-16': (text) => declaring(text, 'UTF-16'),
  'Windows-1252': (text) => cp1252(declaring(text, 'windows-1252')),
  'Windows-1252 declared as UTF-8': cp1252,
  'CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'stray spaces': (text) => `\n \n${text.replaceAll('\n', ' \t\n')}\n\n`,
  'no-break spaces as indentation': (text) => text.replace(/^ +/gm, (s) => '\xa0'.repeat(s.length)),
  'an end-of-file mark': (text) => `${text}\x1a`,
};

const samples = ['card.xml', 'menu.json', 'Booking.xml'];
const files = Object.fromEntries(
  Object.values(forms).flatMap((save, index) =>
    samples.map((name) => [`${index}/${name}`, Buffer.from(save(sample(name)))]),
  ),
);
const { folder, run } = project({
  ...files,
  'page.xml': '<!DOCTYPE html>\n<html><body>Sign in</body></html>',
  'fenced.json': '```json\n{"y": []}\n```',
  'curly.xml': '<y gap=“2”/>',
  'curly.json': '{“y”: []}',
  'wide.xml': Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]),
});
// A kept connection could time out while the command runs.
const server = await serve({ '/': folder }, { headers: { connection: 'close' } });
after(() => server.close());

const asXml = (content) => convertFragment({ name: 'sample', content }, 'xml').text;

describe('a file saved with', () => {
  Object.keys(forms).forEach((form, index) => {
    it(`${form} gives the clean file's result`, async (context) => {
      context.mock.method(console, 'warn', () => {});
      for (const name of ['card.xml', 'menu.json']) {
        const clean = asXml(sample(name));
        assert.match(clean, /Café “Zoë”|Crème brûlée/);
        assert.equal(asXml(files[`${index}/${name}`]), clean);
        assert.equal(asXml((await loadSource(`${server.url}${index}/${name}`)).text), clean);
      }
      const problems = checkTemplates([
        { name: 'Booking', content: files[`${index}/Booking.xml`] },
      ]);
      assert.deepEqual(
        problems.filter(({ error }) => error.code !== 'encoding'),
        [],
      );
      const view = await loadView(`${server.url}${index}/Booking.xml`);
      assert.deepEqual(Object.keys(view.tags), ['guest', 'nights', 'rooms']);
    });
  });
});

it('the command finds all those files, and warns only where it had to guess the encoding', () => {
  const { stdout } = run(
    `check ${Object.keys(forms)
      .map((_, index) => index)
      .join(' ')}`,
  );
  assert.match(stdout, new RegExp(`0 errors and 4 warnings in ${Object.keys(files).length} files`));
  assert.equal(stdout.match(/read as Windows-1252/g).length, 4);
});

it('one damaged byte is pointed out, and spoils no other character', () => {
  const content = Buffer.from([...Buffer.from('<y>Zoë '), 0x81, ...Buffer.from('</y>')]);
  const { text, problems } = convertFragment({ name: 'sample', content }, 'json');
  assert.deepEqual(JSON.parse(text), { y: ['Zoë \ufffd'] });
  assert.match(problems[0].error.message, /^sample:1:8: This byte is not valid UTF-8/);
});

it('names in capitals mean the same', () => {
  const text = asXml('{N: {LABEL: Hi, UIID: Top}, C: [Y, $a]}');
  assert.equal(text.toLowerCase(), asXml('{n: {label: Hi, uiid: Top}, c: [y, $a]}').toLowerCase());
});

for (const [name, cause] of Object.entries({
  'page.xml': /an HTML page, not a template/,
  'fenced.json': /Markdown code fence/,
  'curly.xml': /1:8: .*curly quote/,
  'curly.json': /1:2: .*curly quote/,
  'wide.xml': /utf-32 cannot be read/,
})) {
  it(`${name} is refused with its cause`, async () => {
    const { stdout, status } = run(`check ${name}`);
    assert.equal(status, 1);
    assert.match(stdout, cause);
    await assert.rejects(UIFragment.load(server.url + name), cause);
  });
}

it('a missing file is reported with the answer of the server', async () => {
  await assert.rejects(loadView(`${server.url}Missing.xml`), /Missing.xml.*404 Not Found/);
});
