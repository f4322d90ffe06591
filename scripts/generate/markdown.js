export const code = (text) => `\`${text}\``;
export const codeList = (names) => names.map(code).join(', ');

/** A table, or nothing if it would have no rows. */
export function table(headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;
  return rows.length > 0 && [headings, headings.map(() => '-'), ...rows].map(line).join('\n');
}

/** Joins blocks of text, leaving out the absent ones. */
export const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n');

export const notice = '<!-- Generated from the source by `node scripts/generate/update.js`. -->';
