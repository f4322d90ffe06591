import { convertOrNull } from '../../src/models/conversions.js';

/** Reads a date, ISO text in the local zone, or the text that a `Date` leaves in an attribute. */
export function toDate(value: unknown): Date | null {
  const isPrinted = typeof value === 'string' && /^\w{3} \w{3} \d/.test(value);
  return convertOrNull(isPrinted ? new Date(value) : value, 'date') as Date | null;
}

export const pad = (number: number, digits = 2): string => String(number).padStart(digits, '0');

/** `2031-04-09` in the local zone, where `toISOString` would give the day in Greenwich. */
export function dayText(date: Date | null): string {
  if (!date) return '';
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}
