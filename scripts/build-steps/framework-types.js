import { cpSync, writeFileSync } from 'node:fs';

/** The entries that type each framework's templates. They hold no code. */
export default function writeFrameworkTypes() {
  cpSync('scripts/framework-types', 'dist/frameworks', { recursive: true });
  writeFileSync('dist/frameworks/empty.js', 'export {};\n');
}
