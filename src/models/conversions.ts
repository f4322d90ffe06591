export type ValueType =
  'string' | 'boolean' | 'int' | 'number' | 'date' | 'entity' | 'list' | 'any';

/** A value that cannot be read as the type asked for. */
export class ConversionError extends TypeError {
  override readonly name = 'ConversionError';

  constructor(
    readonly value: unknown,
    readonly type: ValueType,
    place = '',
  ) {
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
    super(`${place && `${place}: `}${shown} is not a value of type ${type}.`);
  }
}

const integer = /^[+-]?(\d+|0x[\da-f]+)$/i;
const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function parseNumber(text: string, pattern: RegExp): number {
  if (text === '') return 0;
  if (!pattern.test(text)) return NaN;
  return text.startsWith('-') ? -Number(text.slice(1)) : Number(text.replace('+', ''));
}

const isoDate =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const usDate = /^(\d\d?)\/(\d\d?)\/(\d{4})$/;
const mailDate = /^(\w{3}, )?\d\d? \w{3} \d{4} \d\d:\d\d/;

function parseDate(text: string): Date {
  if (mailDate.test(text)) return new Date(text);
  const iso = text.replace(
    usDate,
    (_, month: string, day: string, year: string) =>
      `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
  );
  const [, year, month, day, time = '00:00', zone = ''] = isoDate.exec(iso) ?? [];
  const dayExists = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  // With a time and no zone a date is local, so a birthday is the same day everywhere.
  const offset = zone.replace(/(\d\d)(\d\d)/, '$1:$2');
  return new Date(dayExists ? `${year}-${month}-${day}T${time}${offset}` : NaN);
}

function toNumber(value: unknown, pattern: RegExp): number {
  if (typeof value === 'string') return parseNumber(value.trim(), pattern);
  const numeric = ['number', 'boolean', 'bigint'].includes(typeof value) || value instanceof Date;
  return numeric ? Number(value) : NaN;
}

function toText(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? '') : String(value);
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'string') return value.trim().toLowerCase() === 'true';
  if (typeof value === 'number') return Math.abs(value) >= 1;
  return typeof value === 'boolean' ? value : undefined;
}

function toDate(value: unknown): Date | undefined {
  if (typeof value === 'string') return parseDate(value.trim());
  if (typeof value === 'number') return new Date(value);
  return value instanceof Date ? value : undefined;
}

const converters: Partial<Record<ValueType, (value: unknown) => unknown>> = {
  string: toText,
  boolean: toBoolean,
  int: (value) => Math.trunc(toNumber(value, integer)),
  number: (value) => toNumber(value, decimal),
  date: toDate,
};

/** Converts between text, flags, numbers and dates. Null stays null; other types pass through. */
export function convert(value: unknown, type: ValueType, place?: string): unknown {
  const converter = converters[type];
  if (value == null || !converter) return value ?? null;
  const result = converter(value);
  if (result === undefined || Number.isNaN(result instanceof Date ? result.getTime() : result)) {
    throw new ConversionError(value, type, place);
  }
  return result;
}

/** Like `convert`, but a value that does not convert gives null. */
export function convertOrNull(value: unknown, type: ValueType): unknown {
  try {
    return convert(value, type);
  } catch {
    return null;
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The type that a piece of plain data has. */
export function typeOf(value: unknown): ValueType {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return 'list';
  return isPlainObject(value) ? 'entity' : 'any';
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : Object.is(a, b);
}

/** Missing, empty text, or an empty list or collection. */
export function isEmpty(value: unknown): boolean {
  if (value == null || value === '') return true;
  if (typeof value !== 'object' || !(Symbol.iterator in value)) return false;
  return (value as Iterable<unknown>)[Symbol.iterator]().next().done === true;
}

export function isFalsey(value: unknown): boolean {
  return !value || isEmpty(value);
}
