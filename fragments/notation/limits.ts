/** Far above real use, and low enough that a hostile template cannot freeze the page. */
export const limits = {
  /** Characters in one template. */
  sourceLength: 2_000_000,
  /** Elements inside each other, in one template. */
  depth: 100,
  /** Elements in one template. */
  elements: 50_000,
} as const;
