import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browsers.js';

/** Resolves to what a command printed. If it fails, the error's message has that. */
export async function run(cwd, command, ...words) {
  try {
    return (await promisify(execFile)(command, words, { cwd, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A folder outside the checkout, where nothing resolves to the checkout's own packages. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rad-elements-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function copySources(from, to = scratchFolder()) {
  const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
  cpSync(from, to, { recursive: true, filter });
  return to;
}

/** The path of the packed library: `RAD_ELEMENTS_TARBALL`, or a new one. */
export async function pack() {
  if (process.env.RAD_ELEMENTS_TARBALL) return process.env.RAD_ELEMENTS_TARBALL;
  const folder = scratchFolder();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Installs a project's locked dependencies, and the library. */
export function install(project, library) {
  const flags = ['--no-save', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
  return run(project, 'npm', 'install', ...flags, library);
}

export const launch = () => puppeteer.launch(launchOptions());

/** Opens a page, whose `problems` are its errors and warnings. */
export async function open(browser, url) {
  const page = Object.assign(await browser.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = /error|warn/.test(message.type());
    if (isProblem && !message.location().url?.endsWith('favicon.ico')) {
      page.problems.push(message.text());
    }
  });
  await page.setViewport({ width: 800, height: 1100 });
  await page.goto(url);
  return page;
}

/** Waits until a function, run in the page, returns what is expected. */
export async function eventually(page, expected, read, ...given) {
  for (const deadline = Date.now() + 15_000; ;) {
    try {
      return assert.deepEqual(await page.evaluate(read, ...given), expected);
    } catch (error) {
      if (Date.now() > deadline) throw new Error([error.message, ...page.problems].join('\n'));
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }
}

export const iconFontLoads = (page) =>
  eventually(page, true, () =>
    [...document.fonts].some(
      ({ family, status }) => /rad-icons/.test(family) && status === 'loaded',
    ),
  );
