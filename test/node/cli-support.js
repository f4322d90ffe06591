import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const command = resolve(
  JSON.parse(readFileSync('package.json', 'utf8')).bin['rad-elements'],
);
export const sample = (name) => readFileSync(`test/fragments/samples/${name}`, 'utf8');

const scratch = mkdtempSync(join(tmpdir(), 'rad-cli-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(resolve('.'), join(scratch, 'node_modules/rad-elements'), 'junction');

/** Writes files into a new folder where the package is installed, and runs the command there. */
export function project(files = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const node = (words, input) =>
    spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8', input });
  return {
    folder,
    node,
    run: (line, input) => node([command, ...(line.match(/\S+/g) ?? [])], input),
  };
}
