import { parentOf } from './context.js';
import { signal, track } from './signals.js';

const dateStyles = {
  shortDate: { dateStyle: 'short' },
  mediumDate: { dateStyle: 'medium' },
  longDate: { dateStyle: 'long' },
  shortDateTime: { dateStyle: 'short', timeStyle: 'short' },
  dateTime: { dateStyle: 'long', timeStyle: 'short' },
  time: { timeStyle: 'short' },
} as const;

export type DateFormat = keyof typeof dateStyles | 'timeAgo';
export const dateFormats = [...Object.keys(dateStyles), 'timeAgo'] as DateFormat[];

const formatters = new Map<string, unknown>();

/** Intl's formatters are slow to make, and a list asks for the same one in every row. */
function formatter<Options, T>(
  Kind: new (locale: string | undefined, options: Options) => T,
  locale: string | undefined,
  options: Options,
): T {
  const key = Kind.name + locale + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Kind(locale, options));
  return formatters.get(key) as T;
}

/** The language that applies at a node, from the nearest `lang` attribute. */
export function localeOf(start: Node): string | undefined {
  for (let node: Node | null = start; node; node = parentOf(node)) {
    const { lang } = node as HTMLElement;
    if (lang) return lang.replace('_', '-');
  }
  return undefined;
}

let timer: ReturnType<typeof setInterval>;
/** One timer for every relative time on the page, running only while one is shown. */
const clock = signal(0, {
  watched: () => void (timer = setInterval(() => clock.value++, 10_000)),
  unwatched: () => clearInterval(timer),
});

const secondsIn = {
  year: 31_536e3,
  month: 2592e3,
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
};

function timeAgo(date: Date, locale?: string): string {
  track(clock);
  const relative = formatter(Intl.RelativeTimeFormat, locale, { numeric: 'auto' });
  const seconds = (date.getTime() - Date.now()) / 1000;
  for (const [unit, length] of Object.entries(secondsIn)) {
    if (Math.abs(seconds) >= length) {
      return relative.format(Math.round(seconds / length), unit as Intl.RelativeTimeFormatUnit);
    }
  }
  return relative.format(0, 'second');
}

export function formatDate(date: Date, format: DateFormat = 'mediumDate', locale?: string): string {
  if (Number.isNaN(date.getTime())) return '';
  if (format === 'timeAgo') return timeAgo(date, locale);
  return formatter(Intl.DateTimeFormat, locale, dateStyles[format]).format(date);
}

/** The formatter for `integer`, `decimal`, `decimal:2`, `percent`, `percent:1` or `currency:EUR`. */
export function numberFormatter(format: string, locale?: string): Intl.NumberFormat {
  const [, style, detail] =
    /^(integer|decimal|percent|currency(?=:))(?::(\w+))?$/.exec(format) ?? [];
  if (!style) {
    throw new RangeError(
      `Unknown number format "${format}". Use integer, decimal, decimal:2, percent or currency:EUR.`,
    );
  }
  const digits = style === 'integer' ? 0 : detail === undefined ? undefined : Number(detail);
  return formatter<Intl.NumberFormatOptions, Intl.NumberFormat>(
    Intl.NumberFormat,
    locale,
    style === 'currency'
      ? { style, currency: detail }
      : {
          style: style === 'percent' ? style : 'decimal',
          minimumFractionDigits: digits,
          maximumFractionDigits: digits,
        },
  );
}
