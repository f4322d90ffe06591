import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../scripts/static-server.js';
import { copySources, install, launch, open, pack, run } from '../package/support.js';
import { walk } from './walk.js';

/** Angular checks no property of a custom element, and checks the rest as it builds. */
const mistakes = { vue: 'Mistakes.vue', svelte: 'Mistakes.svelte', react: 'Mistakes.tsx' };

const tarball = await pack();
const demos = copySources('demo/frameworks');
const browser = await launch();
after(() => browser.close());

for (const name of ['vue', 'angular', 'svelte', 'react']) {
  test(name, async (t) => {
    const project = join(demos, name);
    await install(project, tarball);
    await run(project, 'npm', 'run', 'build');
    const server = await serve({ '/': join(project, 'dist') });
    t.after(() => server.close());
    await walk(t, await open(browser, server.url));

    const file = mistakes[name];
    if (!file) return;
    await t.test('its checker passes the application, and finds each mistake', async () => {
      await run(project, 'npm', 'run', 'check');
      copyFileSync(`test/frameworks/mistakes/${file}`, join(project, 'src', file));
      await assert.rejects(run(project, 'npm', 'run', 'check'), ({ message }) => {
        for (const complaint of [
          /Type '"loud"' is not assignable/,
          /Type '(true|boolean)' is not assignable/,
          /'"?scrolableY"?' does not exist/,
          /'catgory' does not exist/,
        ]) {
          assert.match(message, complaint);
        }
        return true;
      });
    });
  });
}
