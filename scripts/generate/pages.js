import { format, resolveConfig } from 'prettier';
import { reference } from './reference.js';
import { surface } from './surface.js';

const writers = { 'docs/elements.md': reference, 'docs/surface.md': surface };

/** The generated pages that are checked in, as `[path, text]`. */
export const generatedPages = () =>
  Promise.all(
    Object.entries(writers).map(async ([filepath, write]) => [
      filepath,
      await format(write(), { ...(await resolveConfig(filepath)), filepath }),
    ]),
  );
