import { oneOf } from '../base/property-types.js';

/** Left and right mean start and end, so they swap in right-to-left text. */
export const horizontal = oneOf('left', 'center', 'right', 'start', 'end');
export const vertical = oneOf('top', 'center', 'bottom', 'middle', 'start', 'end');

/** Nested rules that set a CSS alignment property from an attribute. */
export function alignment(attribute: string, property: string): string {
  const rule = (words: string[], value: string): string =>
    `&[${attribute}]:is(${words.map((word) => `[${attribute}=${word} i]`).join()}){${property}:safe ${value}}`;
  return (
    rule(['left', 'top', 'start'], 'start') +
    rule(['center', 'middle'], 'center') +
    rule(['right', 'bottom', 'end'], 'end')
  );
}
