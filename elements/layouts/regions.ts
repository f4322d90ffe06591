/** A border's regions, in the order in which Tab should visit them. */
export const regions = ['north', 'west', 'center', 'east', 'south', 'overlay'] as const;
export type Region = (typeof regions)[number];

/** The region that a word, or its first letter, names. */
export function toRegion(word: string): Region | undefined {
  const name = word.trim().toLowerCase().replace('centre', 'center');
  return regions.find((region) => region === name || region[0] === name);
}
