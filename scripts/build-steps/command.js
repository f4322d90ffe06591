import { chmodSync, readFileSync } from 'node:fs';

export default function makeCommandsExecutable() {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const file of Object.values(bin)) chmodSync(file, 0o755);
}
