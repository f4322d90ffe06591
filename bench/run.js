// Usage: npm run bench [-- table cold long scale] [--rounds=N] [--only=rad-elements,vue]
// The table and the cold start take three times N rounds, and the long list twice.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browsers.js';
import { serve } from '../scripts/static-server.js';
import { writePeers } from './peers.js';
import { Samples } from './samples.js';

const options = { rounds: { type: 'string', default: '5' }, only: { type: 'string' } };
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
const rounds = Number(flags.rounds);

const peers = mkdtempSync(join(tmpdir(), 'rad-bench-'));
const versions = await writePeers(peers);
// An isolated page has a finer clock.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const server = await serve({ '/dist/': 'dist', '/peers/': peers, '/': 'bench/pages' }, { headers });
const browser = await puppeteer.launch({ ...launchOptions(), protocolTimeout: 600_000 });

/** Opens a page that shares no cache or compiled code with any other, with a module's exports. */
async function inFreshPage(module, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(server.url);
  // A new context starts processes of its own, which would compete for the cores.
  await setTimeout(1000);
  const exports = await page.evaluateHandle((path) => import(path), `/${module}.js`);
  const call = (name, ...values) =>
    exports.evaluate((all, key, list) => all[key](...list), name, values);
  const session = await page.createCDPSession();
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1000;
  };
  await use({ page, exports, call, heap });
  await context.close();
}

/** Gives each contender a turn in every round, beginning with another each time. */
async function interleave(contenders, times, turn) {
  const chosen = contenders.filter((name) => flags.only?.split(',').includes(name) ?? true);
  for (let round = 0; round < times; round++) {
    for (const index of chosen.keys()) await turn(chosen[(index + round) % chosen.length]);
  }
  return chosen;
}

async function table() {
  const [times, heaps] = [new Samples(), new Samples()];
  const contenders = await interleave(
    ['hand-written', 'empty-elements', 'empty-themed', 'rad-elements', 'lit', 'vue', 'alpine'],
    rounds * 3,
    (name) =>
      inFreshPage('table', async ({ exports, heap }) => {
        const test = await exports.evaluateHandle((all, contender) => all.prepare(contender), name);
        for (let cycle = 0; cycle < 6; cycle++) {
          const steps = await test.evaluate((each) => each.cycle());
          const isWarm = cycle >= 3;
          if (isWarm) for (const [step, time] of Object.entries(steps)) times.add(step, name, time);
        }
        const empty = await heap();
        await test.evaluate((each) => each.set(1000));
        heaps.add('1,000 rows', name, (await heap()) - empty);
      }),
  );
  const ratio = (step, name) => times.ratio(step, name, contenders[0]);
  const geometricMean = (values) =>
    values.reduce((product, value) => product * value) ** (1 / values.length);
  times.summarise(`create ÷ ${contenders[0]}`, (name) => ratio('create', name));
  times.summarise(`geometric mean ÷ ${contenders[0]}`, (name) =>
    geometricMean(times.rows.map((step) => ratio(step, name))),
  );
  times.print('Keyed table, ms', contenders);
  heaps.print('JavaScript heap, kB', contenders);
}

async function cold() {
  const times = new Samples();
  const contenders = await interleave(
    ['rad-elements', 'rad-fragment', 'vue', 'alpine'],
    rounds * 3,
    (name) =>
      inFreshPage('cold', async ({ call }) => {
        const phases = await call('start', name);
        for (const [phase, time] of Object.entries(phases)) times.add(phase, name, time);
      }),
  );
  times.print('Cold start, ms', contenders);
}

async function long() {
  const times = new Samples();
  const frames = 120;
  const contenders = await interleave(['rad-elements', 'lit-virtualizer'], rounds * 2, (name) =>
    inFreshPage('long', async ({ page, call }) => {
      times.add('first rows shown', name, await call('showFirstRows', name));
      const before = await page.metrics();
      await call('scroll', frames);
      const seconds = (await page.metrics()).TaskDuration - before.TaskDuration;
      times.add('main thread, each scrolled frame', name, (seconds * 1000) / frames);
    }),
  );
  times.print('100,000 rows, ms', contenders);
}

async function scale() {
  const samples = new Samples();
  const sizes = ['1000', '10000'];
  for (const shape of ['template', 'rows', 'bindings']) {
    for (let round = 0; round < rounds; round++) {
      for (const size of sizes) {
        await inFreshPage('scale', async ({ call, heap }) => {
          await call('build', shape, 1000);
          await call('clear');
          const empty = await heap();
          samples.add(`${shape}, ms`, size, await call('build', shape, Number(size)));
          samples.add(`${shape}, kB`, size, (await heap()) - empty);
          if (shape !== 'bindings') return;
          const { microseconds, bindings } = await call('changeOne');
          samples.add('one change, µs of script', size, microseconds);
          samples.add('one change, bindings run', size, bindings);
        });
      }
    }
  }
  samples.print('Number of labels', sizes);
}

const suites = { table, cold, long, scale };
try {
  console.log(
    [await browser.version(), `${cpus().length} × ${cpus()[0].model}`, ...versions].join(', '),
  );
  console.log('Medians, with the middle half of the samples in brackets.');
  for (const name of positionals.length > 0 ? positionals : Object.keys(suites)) {
    if (!Object.hasOwn(suites, name))
      throw new Error(`Unknown suite "${name}": use ${Object.keys(suites).join(', ')}.`);
    await suites[name]();
  }
} finally {
  await browser.close();
  server.close();
  rmSync(peers, { recursive: true });
}
