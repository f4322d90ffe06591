function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

const figure = (value) =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);

/** Measurements by row and column, printed as a Markdown table of medians and quartiles. */
export class Samples {
  #rows = new Map();
  #footer = [];

  add(row, column, value) {
    const columns = this.#rows.get(row) ?? new Map();
    this.#rows.set(row, columns.set(column, [...(columns.get(column) ?? []), value]));
  }

  get rows() {
    return [...this.#rows.keys()];
  }

  /**
   * The median of the ratios of two columns, sample by sample. A shared machine flips between a
   * quick and a slow pace, and the columns' own medians may each fall in another.
   */
  ratio(row, column, baseColumn) {
    const [values, bases] = [column, baseColumn].map((name) => this.#rows.get(row).get(name));
    return quantile(
      values.map((value, index) => value / bases[index]),
      0.5,
    );
  }

  /** Adds a row of ratios, from a function of the column. */
  summarise(name, ratioOf) {
    this.#footer.push([name, ratioOf]);
  }

  print(title, columns) {
    const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
    const cell = (values) =>
      `${figure(quantile(values, 0.5))} (${figure(quantile(values, 0.25))}–${figure(quantile(values, 0.75))})`;
    console.log();
    line([title, ...columns]);
    line(Array(columns.length + 1).fill('---'));
    for (const [row, values] of this.#rows)
      line([row, ...columns.map((column) => cell(values.get(column)))]);
    for (const [name, ratioOf] of this.#footer)
      line([name, ...columns.map((column) => ratioOf(column).toFixed(2))]);
  }
}
