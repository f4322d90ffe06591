import { limits } from './limits.js';
import { Span, type Source } from './source.js';

/** Text, quoted or bare; a number or a flag is text too. */
export type JsonValue = Span | JsonArray | JsonObject;
export interface JsonArray {
  readonly at: Span;
  readonly items: JsonValue[];
}
export interface JsonObject {
  readonly at: Span;
  readonly entries: [key: Span, value: JsonValue][];
}

const space = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const bareKey = /[^\s:,{}[\]]+/y;
/** To the next punctuation or line end. A comment needs a space before it, which spares `http://`. */
const bareText = /(?:[^\s,{}[\]]|[^\S\n](?!\/[/*]))+/y;
const escapes = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
/** An element takes up to two levels of brackets. */
const deepest = limits.depth * 2;

/** Reads JSON as people type it: bare words, either quote, comments and trailing commas. */
export function parseLooseJson(source: Source): JsonValue {
  const { text } = source;
  let at = 0;

  const fail = (reason: string, offset = at): never => source.fail('syntax', reason, offset);
  const found = (): string => (at < text.length ? `"${text[at]}"` : 'the end');

  function take(pattern: RegExp): Span | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text)?.[0];
    if (!match) return undefined;
    at += match.length;
    return new Span(source, match, at - match.length);
  }

  function peek(): string | undefined {
    while (take(space));
    if (text.startsWith('/*', at)) fail('This comment lacks its "*/".');
    return text[at];
  }

  function quoted(quote: string): Span {
    const start = at++;
    const pieces: [Span, ...Span[]] = [new Span(source, '', at)];
    const plain = quote === '"' ? /[^"\\]+/y : /[^'\\]+/y;
    while (text[at] !== quote) {
      const piece = take(plain) ?? escaped(at === start + 1);
      pieces.push(piece ?? fail(`This text lacks its closing ${quote}.`, start));
    }
    at++;
    return Span.join(pieces.length === 2 ? [pieces[1]!] : pieces);
  }

  function escaped(isFirst: boolean): Span | undefined {
    const written = take(/\\(u[\da-fA-F]{4}|[^])/y);
    if (!written) return undefined;
    const code = written.value.slice(1);
    let character =
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : escapes.get(code);
    if (!character && /\w/.test(code))
      written.fail('syntax', `Unknown escape. Write a backslash as \\\\.`);
    if (code === '$' && isFirst) character = '$$';
    return new Span(source, character ?? code, written.offsets);
  }

  function scalar(pattern: RegExp, what: string): Span {
    const first = peek() ?? '';
    if (first === '"' || first === "'") return quoted(first);
    if (/[“”„‘’]/.test(first))
      fail('A curly quote cannot begin text. Use a straight one: \' or ".');
    const word = take(pattern) ?? fail(`Expected ${what}, but found ${found()}.`);
    return word.slice(0, word.value.trimEnd().length);
  }

  function sequence(close: string, readItem: () => void): void {
    for (at++; peek() !== close;) {
      if (at >= text.length)
        return source.warn('syntax', 'Closing brackets are missing at the end.', at);
      readItem();
      if (peek() === ',') at++;
      else if (at < text.length && text[at] !== close)
        fail(`Expected "," or "${close}", but found ${found()}.`);
    }
    at++;
  }

  function value(depth: number, inObject = false): JsonValue {
    const first = peek();
    const start = new Span(source, first ?? '', at);
    if (depth > deepest) start.fail('limit', `Elements may nest ${limits.depth} deep at most.`);
    if (first === '[') {
      const items: JsonValue[] = [];
      sequence(']', () => items.push(value(depth + 1)));
      return { at: start, items };
    }
    if (first === '{') {
      const entries: JsonObject['entries'] = [];
      sequence('}', () => {
        const key = scalar(bareKey, 'a key');
        if (peek() !== ':') fail(`Expected ":" after "${key.value}", but found ${found()}.`);
        at++;
        entries.push([key, value(depth + 1, true)]);
      });
      return { at: start, entries };
    }
    const word = scalar(bareText, 'a value');
    if (first !== '"' && first !== "'") checkBareText(word, inObject);
    return word;
  }

  const root = value(0);
  while (!(root instanceof Span) && /[}\]]/.test(peek() ?? '')) {
    source.warn('syntax', 'This bracket closes nothing.', at++);
  }
  if (peek()) fail(`Expected the end of the template, but found ${found()}.`);
  return root;
}

/** Bare words may hold spaces, so a forgotten comma would otherwise pass for text. */
function checkBareText(word: Span, inObject: boolean): void {
  if (word.value === 'null')
    word.fail('bad-value', 'null is not an element. Quote it if it is text.');
  const slip = word.value.search(inObject ? /\s(\w+:\s*\S|\$[a-z_])/i : /\s\$[a-z_]/i);
  const after = /^\$[a-z_]\S*\s/i.exec(word.value)?.[0].length;
  if (slip >= 0 || after) {
    word.fail(
      'syntax',
      'A comma seems to be missing. If this is all text, quote it.',
      after ?? slip + 1,
    );
  }
}
