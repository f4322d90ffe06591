import type { Span } from '../notation/source.js';

/** Far above real use, and low enough that code cannot exhaust the stack or the memory. */
export const codeLimits = {
  /** Names, literals and symbols in one expression or script. */
  tokens: 50_000,
  /** Brackets, blocks, operators and members inside or after each other. */
  depth: 200,
  /** Calls of the code's own functions that are under way at once. */
  calls: 200,
  /** Characters in a text that untrusted code builds. */
  textLength: 1_000_000,
} as const;

export function checkDepth(depth: number, code: Span, at: number): void {
  if (depth <= codeLimits.depth) return;
  code.fail('limit', `Code may be nested or chained ${codeLimits.depth} deep at most.`, at);
}
