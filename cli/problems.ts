import { readSource, type Bytes } from '../fragments/notation/read.js';
import { TemplateError, type Problem, type Source } from '../fragments/notation/source.js';

export interface Template {
  /** Its path. A view is known by the last part, without the ending. */
  readonly name: string;
  readonly content: string | Bytes;
}

/** Runs a step, and notes its failure among the problems. */
export function gathering<T>(problems: Problem[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    problems.push({ severity: 'error', error });
    return undefined;
  }
}

export function openTemplate({ name, content }: Template, problems: Problem[]): Source | undefined {
  return gathering(problems, () => readSource(content, name, problems));
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** By file and position, and each once: the compiler may meet one fault from several places. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [problem.error.message, problem]));
  return [...unique.values()].sort(
    ({ error: a }, { error: b }) =>
      a.source.localeCompare(b.source, 'en') || a.line - b.line || a.column - b.column,
  );
}

export function describe({ severity, error }: Problem): string {
  const { source, line, column, reason, code, excerpt } = error;
  return `${source}:${line}:${column}: ${severity}: ${reason} [${code}]\n${excerpt}`;
}

export function toRecord({ severity, error }: Problem): object {
  const { source: file, line, column, code, reason: message, excerpt } = error;
  return { file, line, column, severity, code, message, excerpt };
}
