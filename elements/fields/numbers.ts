import { ConversionError, convert } from '../../src/models/conversions.js';

/** Reads a number as a formatter writes it, with or without its grouping and its symbols. */
export function parseFormatted(typed: string, formatter: Intl.NumberFormat): number {
  const { locale, numberingSystem, style } = formatter.resolvedOptions();
  const plain = new Intl.NumberFormat(locale, { numberingSystem });
  const parts = [...formatter.formatToParts(-1234567.5), ...plain.formatToParts(0.5)];
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '\0';

  let text = typed.replace(symbol('currency'), '').replace(symbol('percentSign'), '');
  text = text.replace(/[\s\p{Cf}]/gu, '').replace(symbol('minusSign'), '-');
  for (let digit = 0; digit < 10; digit++) text = text.replaceAll(plain.format(digit), `${digit}`);
  const [whole = '', ...fraction] = text.split(symbol('decimal'));
  const groups = whole.split(symbol('group'));
  // In German "1.5" is a slip, and must not become fifteen.
  if (!text || (groups.length > 1 && groups.at(-1)!.length !== 3)) {
    throw new ConversionError(typed, 'number');
  }
  // An exponent, since dividing by 100 would turn 1.1% into 0.011000000000000001.
  const scale = style === 'percent' ? 'e-2' : '';
  return convert([groups.join(''), ...fraction].join('.') + scale, 'number') as number;
}
