import { parseArgs } from 'node:util';
import { suggest } from '../src/suggest.js';
import { commands, generalFlags, spelling, type Command } from './commands.js';

/** The command cannot run as it was given. */
export class UsageError extends Error {}

export interface Arguments {
  readonly command?: keyof typeof commands;
  readonly operands: readonly string[];
  /** The values of each flag that was given; none for a switch. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export function readArguments(words: readonly string[]): Arguments {
  const command = words[0]?.startsWith('-') ? undefined : (words[0] as Arguments['command']);
  if (command !== undefined && !Object.hasOwn(commands, command))
    throw new UsageError(`Unknown command "${command}".${suggest(command, Object.keys(commands))}`);
  const known: Command['flags'] = { ...(command && commands[command].flags), ...generalFlags };
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...(name === 'help' && { short: 'h' }) } as const,
    ]),
  );
  const args = words.slice(command ? 1 : 0);
  const operands: string[] = [];
  const flags = new Map<string, string[]>();
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(known, name)) {
      const hint = suggest(
        rawName,
        Object.keys(known).map((each) => `--${each}`),
      );
      throw new UsageError(`Unknown option ${rawName}.${hint}`);
    }
    const flag = known[name]!;
    const fits = flag.value
      ? value && !value.startsWith('--') && (flag.choices?.includes(value) ?? true)
      : value === undefined;
    if (!fits) throw new UsageError(`Write ${rawName} as ${spelling(name, flag)}.`);
    const earlier = (flag.multiple && flags.get(name)) || [];
    flags.set(name, value ? [...earlier, value] : []);
  }
  return { command, operands, flags };
}
