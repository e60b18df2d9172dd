import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { helpIn } from '../help-messages.ts';
import { listOf, numberOf } from '../options.ts';
import { programMessages } from './messages.ts';

export interface ProgramFlags {
  /** It is read only once the design is known, because the list of schemes is slow to load. */
  control?: string;
  pipelined?: boolean;
  inputs?: Record<string, number>;
  until?: string;
  limit?: number;
}

function inputsOf(text: string, earlier: ProgramFlags['inputs']): ProgramFlags['inputs'] {
  const pairs = listOf(text.replace(/\s*=\s*/g, '=')).map((pair) => {
    const [, name, value] =
      /^([^=]+)=(\d+|0x[\da-f]+|0b[01]+)$/i.exec(pair) ?? refuse(programMessages.input({ text: pair }));
    return [name!, Number(value)] as const;
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** This opens a group, so it comes after a command's other flags. */
export const withProgram = (command: Command, locale: Locale, ...parts: (typeof withRun)[]): Command =>
  parts.reduce((own, add) => add(own, locale), command.optionsGroup(helpIn(locale).microprogramOptions));

export function withScheme(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return command.option('--control <scheme>', help.control).option('--pipelined', help.pipelined);
}

export function withRun(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return command
    .option('--inputs <list>', help.input, inputsOf)
    .option('--until <predicate>', help.until)
    .option('--limit <ticks>', help.limit, numberOf('--limit'));
}
