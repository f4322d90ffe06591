/** For each new key, the position of an old one that equals it, or -1. None is used twice. */
export function match(old: readonly unknown[], keys: readonly unknown[]): number[] {
  if (keys.length === 0) return [];
  const stays = (at: number): boolean =>
    at < old.length && at < keys.length && old[at] === keys[at];
  const free = new Map<unknown, number>();
  for (let at = old.length; at-- > 0;) if (!stays(at)) free.set(old[at], at);
  return keys.map((key, at) => {
    if (stays(at)) return at;
    const source = free.get(key) ?? -1;
    if (source >= 0) free.delete(key);
    return source;
  });
}

/**
 * Flags, by value, the longest run of rising values, which need not be adjacent: the rows that can
 * stay where they are. Values are below `limit`, and negative ones are left out.
 */
export function longestRise(values: readonly number[], limit: number): Uint8Array {
  /** For each length, the least value that ends a run of it. */
  const ends: number[] = [];
  const previous = new Int32Array(limit);
  for (const value of values) {
    if (value < 0) continue;
    let high = ends.length;
    let low = high > 0 && ends[high - 1]! < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < value) low = middle + 1;
      else high = middle;
    }
    previous[value] = low > 0 ? ends[low - 1]! : -1;
    ends[low] = value;
  }
  const run = new Uint8Array(limit);
  for (let value = ends.at(-1) ?? -1; value >= 0; value = previous[value]!) run[value] = 1;
  return run;
}
