import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { openPlayground } from './support/playground.js';
import { useSite } from './support/site.js';

const site = useSite();
const open = (...rest) => openPlayground(site, ...rest);

const hashOf = (draft) => `#code=${deflateSync(JSON.stringify(draft)).toString('base64url')}`;
const scripted = '<y><label><script>it.text = "The script ran"</script></label></y>';
const claimsTrust = `${hashOf({ kind: 'view', text: scripted, model: '{}', trusted: true, example: 'scripts' })}&trusted=true&example=scripts`;

async function assertUntrusted({ problems, shown, isShown }) {
  assert.match((await problems()).join(), /An untrusted view cannot use scripts/);
  assert.doesNotMatch(await shown(), /The script ran/);
  assert.equal(await isShown('#untrusted'), true);
}

test('a link carries the template and the model to a reader, untrusted', async (t) => {
  const author = await open(t, '#example=bindings');
  await author.write('model', '{ "guest": "Åsa 🙂" }');
  await author.page.click('#share');
  await author.page.waitForSelector('#sharing[open]');
  const link = new URL(await author.page.$eval('#link', ({ value }) => value));
  assert.equal(link.origin + link.pathname + link.search, `${site.url}playground/`);
  assert.equal(await author.isShown('#untrusted'), false);

  const reader = await open(t, link.hash);
  assert.equal(await reader.code('template'), await author.code('template'));
  assert.match(await reader.shown(), /Welcome, Åsa 🙂/);
  assert.deepEqual(await reader.problems(), []);
  assert.ok(await (await reader.frame()).$('rad-view[untrusted]'));
  assert.equal(await reader.isShown('#untrusted'), true);
});

test('only the reader turns trust on: not the link, an edit, a reload or the kind', async (t) => {
  const reader = await open(t, claimsTrust);
  const { page } = reader;
  await assertUntrusted(reader);
  await reader.write('template', `${scripted}\n`);
  await assertUntrusted(reader);
  await page.reload();
  await reader.settled();
  await assertUntrusted(reader);
  await reader.choose('kind', 'XML fragment');
  await reader.choose('kind', 'View');
  await assertUntrusted(reader);

  await page.click('#trust');
  await reader.settled();
  assert.equal(await reader.shown(), 'The script ran');
  assert.equal(await reader.isShown('#untrusted'), false);
});

test('a link neither inherits trust from an open example, nor gains it by undo', async (t) => {
  const reader = await open(t, '#example=scripts');
  const { page } = reader;
  await page.evaluate((hash) => void (location.hash = hash), claimsTrust);
  await page.waitForSelector('#untrusted:not([hidden])');
  await reader.settled();
  await assertUntrusted(reader);

  await reader.choose('example', 'Actions');
  await page.focus('#template >>> .cm-content');
  await reader.press('z');
  assert.doesNotMatch(await reader.code('template'), /The script ran/);

  await page.evaluate(() => history.back());
  await page.waitForSelector('#untrusted:not([hidden])');
  await reader.settled();
  await assertUntrusted(reader);
});

test('a bad link is explained, and the playground still works', async (t) => {
  const good = { kind: 'xml', text: '<y/>', model: '{}' };
  for (const [hash, message] of [
    [hashOf(good).slice(0, -9), /damaged or cut short/],
    [hashOf({ ...good, text: 7 }), /damaged/],
    [hashOf({ ...good, text: ' '.repeat(3_000_000) }), /more than 2 MB/],
    ['#example=../../site', /no example called/],
  ]) {
    const { texts, choose, shown } = await open(t, hash);
    assert.match((await texts('#notice'))[0], message);
    await choose('example', 'A first fragment');
    assert.match(await shown(), /Hello, layouts/);
  }
});
