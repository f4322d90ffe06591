// Writes the static site to site/, from demo/ and the build in dist/.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const libraryFiles = [
  'rad-elements.js',
  'rad-fragment.js',
  'material-icons.woff2',
  'material-icons.LICENSE',
];
/** Sources that need a bundler, and so are not served as they are. */
const leftOut = ['frameworks', 'playground/editor'];

export async function writeSite(folder = 'site') {
  if (!existsSync('dist/rad-elements.js')) {
    throw new Error('The site needs dist/rad-elements.js. Run `npm run build` first.');
  }
  rmSync(folder, { recursive: true, force: true });
  const filter = (path) => !leftOut.includes(relative('demo', path).replaceAll(sep, '/'));
  cpSync('demo', folder, { recursive: true, filter });
  for (const file of libraryFiles) cpSync(join('dist', file), join(folder, 'dist', file));
  if (!existsSync('demo/playground/editor/index.js')) return;
  await build({
    entryPoints: ['demo/playground/editor/index.js'],
    outfile: join(folder, 'playground/editor.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await writeSite();
  console.log('The site is in site/. Any static host can serve it, from any path.');
}
