import { copyFileSync } from 'node:fs';

const iconPackage = 'node_modules/@material-design-icons/font';

/** The font is found relative to the code that asks for it: the one-file bundles, or its module. */
export default function copyIcons() {
  for (const folder of ['dist', 'dist/lib/elements/basic']) {
    copyFileSync(`${iconPackage}/material-icons.woff2`, `${folder}/material-icons.woff2`);
  }
  copyFileSync(`${iconPackage}/LICENSE`, 'dist/material-icons.LICENSE');
}
