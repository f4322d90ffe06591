import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const modules = join(import.meta.dirname, 'node_modules');

const bundled = {
  lit: "export { html, render } from 'lit'; export { repeat } from 'lit/directives/repeat.js';",
  // The layout is imported here so that the virtualizer does not fetch it while it is being timed.
  'lit-virtualizer':
    "import '@lit-labs/virtualizer'; import '@lit-labs/virtualizer/layouts/flow.js'; export { html, render } from 'lit';",
};
const published = {
  vue: 'vue/dist/vue.esm-browser.prod.js',
  alpine: 'alpinejs/dist/module.esm.min.js',
};

/** Writes the production build of each peer to a folder, and returns their versions. */
export async function writePeers(folder) {
  if (!existsSync(modules))
    execSync('npm ci --ignore-scripts', { cwd: import.meta.dirname, stdio: 'inherit' });
  for (const [name, contents] of Object.entries(bundled)) {
    const stdin = { contents, resolveDir: import.meta.dirname };
    await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      outfile: join(folder, `${name}.js`),
    });
  }
  for (const [name, file] of Object.entries(published))
    copyFileSync(join(modules, file), join(folder, `${name}.js`));
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8')).version;
  return ['lit', 'vue', 'alpinejs', '@lit-labs/virtualizer'].map(
    (name) => `${name} ${versionOf(name)}`,
  );
}
