import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { minifier, runOnce, sourcePlugins } from './rollup-plugins.js';
import { elementFiles, sourceFiles } from './source-files.js';

const entries = ['index.ts', 'fragments/index.ts', 'src/index.ts', 'src/lit.ts'];
const elements = elementFiles();

async function bundle(input, output, options = {}) {
  const build = await rollup({ input, plugins: sourcePlugins(), ...options });
  await build.write({ format: 'es', generatedCode: 'es2015', ...output });
}

/** One module for each source file, so that all entries share their state. */
function writeModules() {
  const output = {
    dir: 'dist/lib',
    preserveModules: true,
    preserveModulesRoot: '.',
    // npm leaves folders called node_modules out of a package.
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
  };
  const input = [...entries, ...elements.map(({ file }) => file), ...sourceFiles('cli')];
  return bundle(input, output, { external: [/^@preact\//, /^@lit-labs\//, /^node:/] });
}

function writeElementEntries() {
  mkdirSync('dist/elements');
  for (const { name, file } of elements) {
    const path = file.replace(/\.ts$/, '.js');
    writeFileSync(`dist/elements/${name}.js`, `export * from '../lib/${path}';\n`);
    writeFileSync(`dist/elements/${name}.d.ts`, `export * from '../types/${path}';\n`);
  }
}

/** The entry that gives layouts `disabled`, `lead` and `reorderable`. */
function writeLayoutFeatures() {
  const imports = (folder) =>
    ['disabled', 'lead', 'reorder']
      .map((name) => `import './${folder}/elements/container/${name}.js';\n`)
      .join('');
  writeFileSync('dist/layout-features.js', imports('lib'));
  writeFileSync('dist/layout-features.d.ts', imports('types'));
}

function writeTypes() {
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  return promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', ...flags]);
}

rmSync('dist', { recursive: true, force: true });
try {
  await Promise.all([
    writeTypes(),
    writeModules(),
    bundle('index.ts', { file: 'dist/rad-elements.js', plugins: [runOnce, minifier] }),
    bundle('fragments/index.ts', { file: 'dist/rad-fragment.js', plugins: [minifier] }),
  ]);
} catch (error) {
  console.error(error.stdout || error);
  process.exit(1);
}
writeElementEntries();
writeLayoutFeatures();

// Each step writes something more from what is in dist/ by now.
for (const step of readdirSync('scripts/build-steps').sort()) {
  await (await import(`./build-steps/${step}`)).default();
}
