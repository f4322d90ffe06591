import { messageOf } from '../../src/errors.js';
import { TemplateError, type Span } from '../notation/source.js';

/** Thrown where the position is not known, by what refuses an operation. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly code: 'forbidden' | 'limit' = 'forbidden',
  ) {
    super(message);
  }
}

/** Gives what running code threw its place in the template. The innermost place wins. */
export function located(cause: unknown, code: Span, at: number): TemplateError {
  if (cause instanceof TemplateError) return cause;
  const reason = messageOf(cause);
  // Engines share no type for a full stack.
  const isTooDeep = /^(Maximum call stack|too much recursion)/.test(reason);
  const kind = cause instanceof Refusal ? cause.code : isTooDeep ? 'limit' : 'runtime';
  return code.source.error(kind, reason, code.offsetAt(at), { cause });
}
