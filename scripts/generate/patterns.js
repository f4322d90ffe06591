// Patterns that mean the same in XML Schema and in JSON Schema, neither of which can ignore case.

const inAnyCase = (word) =>
  word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** Any of some words, in any case and with or without a hyphen where a capital is. */
export const anyOfWords = (words) =>
  `\\s*(${words
    .map((word) =>
      word
        .split(/-|(?=[A-Z])/)
        .map(inAnyCase)
        .join('-?'),
    )
    .join('|')})\\s*`;

export const takesFractions = (type) => type.parse('0.5') !== undefined;
