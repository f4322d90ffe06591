import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const root = resolve(import.meta.dirname, '..');
/** A file may import from its own layer and from those after it. */
const layers = ['index.ts', 'fragments', 'elements', 'src'];
const layerOf = (file) => layers.indexOf(relative(root, file).split(sep)[0]);
const locate = (importer, path) => resolve(dirname(importer), path).replace(/\.js$/, '.ts');

const valueImport = /^(?:import|export)\s+(?!type\b)(?:[^'";]*?from\s+)?'(\.[^']+)'/gm;
const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const found = [...text.matchAll(valueImport)].map((match) => locate(file, match[1]));
    importsByFile.set(file, found);
  }
  return importsByFile.get(file);
}

function reaches(from, target, seen = new Set()) {
  if (from === target) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return importsOf(from).some((next) => reaches(next, target, seen));
}

/** An ESLint rule: imports point down the layers, and form no cycle at run time. */
export const importDirection = {
  create(context) {
    function check(node) {
      if (!node.source?.value?.startsWith('.')) return;
      const target = locate(context.filename, node.source.value);
      const typesOnly = (node.importKind ?? node.exportKind) === 'type';
      if (layerOf(target) < layerOf(context.filename)) {
        context.report({ node, message: `Imports must point down: ${layers.join(' → ')}.` });
      } else if (!typesOnly && reaches(target, context.filename)) {
        context.report({ node, message: 'This import forms a cycle.' });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
