import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../../scripts/browsers.js';
import { writeSite } from '../../../scripts/site.js';
import { serve, strictPolicy } from '../../../scripts/static-server.js';

export const isFirefox = process.env.TEST_BROWSER === 'firefox';
export const phone = { width: 360, height: 740 };
export const desktop = { width: 1440, height: 900 };

const subPath = '/some/sub-path/';

/** Gathers what no page of the site may do. */
async function watch(page, siteUrl) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(`Uncaught: ${error.message}`));
  page.on('console', (message) => {
    if (/^(error|warn)/.test(message.type())) faults.push(`Console: ${message.text()}`);
  });
  page.on('request', (request) => {
    const url = request.url();
    if (/^(https?|wss?):/.test(url) && !url.startsWith(siteUrl)) faults.push(`Outside: ${url}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400) faults.push(`${response.status()}: ${response.url()}`);
  });
  await page.evaluateOnNewDocument(() => {
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sample }) =>
      console.error(`Policy violation: ${violatedDirective} ${blockedURI} ${sample}`),
    );
  });
  return faults;
}

/**
 * Builds the site for one test file, and serves it under a sub-path with the strict policy.
 *
 * ```js
 * const site = useSite();
 * test('…', async (t) => {
 *   const page = await site.open(t, 'gallery/', { viewport: phone });
 * });
 * ```
 *
 * Each page has storage of its own, and closes with its test. The test fails on a policy
 * violation, an uncaught error, a console error or warning, a missing file, or a request that
 * leaves the site, unless one of the patterns in `allow` matches it.
 */
export function useSite() {
  let server, browser;
  const site = {
    folder: mkdtempSync(join(tmpdir(), 'rad-site-')),
    url: '',
    async open(t, path = '', { viewport = desktop, allow = [] } = {}) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      const faults = await watch(page, site.url);
      t.after(async () => {
        await context.close();
        const unexpected = faults.filter((fault) => !allow.some((each) => each.test(fault)));
        assert.deepEqual(unexpected, []);
      });
      await page.setViewport(viewport);
      await page.goto(new URL(path, site.url).href);
      return page;
    },
  };
  before(async () => {
    await writeSite(site.folder);
    const headers = { 'content-security-policy': strictPolicy };
    server = await serve({ [subPath]: site.folder }, { headers });
    site.url = new URL(subPath, server.url).href;
    browser = await puppeteer.launch(launchOptions(process.env.TEST_BROWSER));
  });
  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(site.folder, { recursive: true, force: true });
  });
  return site;
}
