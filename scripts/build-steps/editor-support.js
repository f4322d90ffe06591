import { writeFileSync } from 'node:fs';
import { htmlData, manifest } from '../generate/editor-data.js';
import { fragmentSchema } from '../generate/fragment-schema.js';
import { viewSchema } from '../generate/view-schema.js';

export default function writeEditorSupport() {
  writeFileSync('dist/custom-elements.json', JSON.stringify(manifest()));
  writeFileSync('dist/html-custom-data.json', JSON.stringify(htmlData()));
  writeFileSync('dist/rad-fragment.schema.json', JSON.stringify(fragmentSchema()));
  writeFileSync('dist/rad-view.xsd', viewSchema());
}
