// Runs the examples of the README and the manual against the built library.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { checkTemplates } from '../../dist/lib/cli/check.js';
import { launchOptions } from '../../scripts/browsers.js';
import { serve } from '../../scripts/static-server.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
/** Their examples need each framework's compiler, and are taken from the applications that CI builds. */
const frameworkPages = /(vue|angular|svelte|react|lit)\.md$/;

function examplesOf(text) {
  return [...text.matchAll(/^```(html|js|xml|json5)\n([^]*?)^```/gm)].map((match) => ({
    language: match[1],
    code: match[2],
    line: text.slice(0, match.index).split('\n').length,
  }));
}

const head = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="importmap">{ "imports": { "rad-elements": "/dist/rad-elements.js", "rad-elements/core": "/dist/rad-elements.js" } }</script>`;

function pageFor({ language, code }) {
  if (code.startsWith('<!doctype')) return code;
  const library = '<script type="module" src="/dist/rad-elements.js"></script>';
  return `${head}${library}<body>${language === 'js' ? `<script type="module">${code}</script>` : code}`;
}

const folder = mkdtempSync(join(tmpdir(), 'rad-docs-'));
let server, browser;

before(async () => {
  server = await serve({ '/dist/': 'dist', '/': folder });
  browser = await puppeteer.launch(launchOptions());
});

after(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true });
});

async function open(t, example) {
  writeFileSync(join(folder, 'index.html'), pageFor(example));
  const page = await browser.newPage();
  const faults = [];
  t.after(() => page.close());
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    // Examples name pictures and services that are not here.
    const isAboutMissingFile = /Failed to load resource|\b404\b/.test(message.text());
    if (/^(error|warn)/.test(message.type()) && !isAboutMissingFile) faults.push(message.text());
  });
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.url().startsWith('https:') ? request.abort() : request.continue(),
  );
  await page.goto(server.url);
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  const unknown = await page.$$eval(':not(:defined)', (elements) =>
    elements.map(({ localName }) => localName),
  );
  assert.deepEqual([...faults, ...unknown], []);
  return page;
}

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

for (const file of pages) {
  const text = readFileSync(file, 'utf8');
  describe(file, () => {
    test('links lead somewhere', () => {
      for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const target = path ? join(dirname(file), path) : file;
        assert.ok(existsSync(target), `${path} is missing`);
        if (anchor)
          assert.ok(anchorsOf(target).includes(anchor), `${target} has no heading ${anchor}`);
      }
    });

    for (const example of frameworkPages.test(file) ? [] : examplesOf(text)) {
      test(`the ${example.language} at line ${example.line} works`, async (t) => {
        if (/^(html|js)$/.test(example.language)) return void (await open(t, example));
        const problems = checkTemplates([{ name: 'Example', content: example.code }], {});
        assert.deepEqual(
          problems.map(({ error }) => error.message),
          [],
        );
      });
    }
  });
}

test("the README's page greets whoever types their name", async (t) => {
  const page = await open(t, examplesOf(readFileSync('README.md', 'utf8'))[0]);
  await page.locator('rad-text-field >>> input').fill('Ida');
  await page.waitForSelector('::-p-text(Hello, Ida)');
  await page.click('rad-button');
  await page.waitForSelector('::-p-aria(Hi, Ida)');
});

test("the tutorial's list takes a new row", async (t) => {
  const page = await open(t, examplesOf(readFileSync('docs/tutorial.md', 'utf8'))[2]);
  await page.locator('rad-text-field >>> input').fill('Fennel');
  await page.click('rad-button');
  await page.waitForSelector('::-p-aria(Fennel[role="checkbox"])');
});
