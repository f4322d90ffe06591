/** The longest run of rising values, not necessarily adjacent. Negative values are left out. */
export function longestRise(values: readonly number[]): Set<number> {
  /** For each length, the least value that ends a run of it. */
  const ends: number[] = [];
  const previous: number[] = [];
  for (const value of values) {
    if (value < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < value) low = middle + 1;
      else high = middle;
    }
    previous[value] = ends[low - 1] ?? -1;
    ends[low] = value;
  }
  const run = new Set<number>();
  for (let value = ends.at(-1) ?? -1; value >= 0; value = previous[value]!) run.add(value);
  return run;
}
