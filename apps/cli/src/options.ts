import { BASES } from '@sintez/core/circuit';
import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { variantAsDesign } from './designs/load.ts';
import { helpIn } from './help-messages.ts';
import { messages } from './messages.ts';

export const oneOf =
  <Value extends string>(flag: string, values: readonly Value[]) =>
  (text: string): Value =>
    values.find((value) => value === text.toLowerCase()) ??
    refuse(messages.choice({ flag, text, values: values.join(', ') }));

export const numberOf =
  (flag: string) =>
  (text: string): number =>
    /^\d{1,15}([.,]\d+)?$/.test(text)
      ? Number(text.replace(',', '.'))
      : refuse(messages.number({ flag, text }));

export const wholeNumberOf =
  (flag: string, least: number, most: number) =>
  (text: string): number =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? Number(text)
      : refuse(messages.whole({ flag, text, least, most }));

export const listOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

export const NETLIST_FORMATS = ['verilog', 'vhdl', 'blif', 'bench'] as const;

export interface OutputOptions<Format extends string = never> {
  json?: boolean;
  to?: Format | 'json';
  output?: string;
  steps?: boolean;
}

/** Gives a command its design, as a file or a variant. Its action gets what `loadDesign` takes. */
export function withDesign(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return command
    .argument('[design]', help.design)
    .option('--variant <id>', help.variant)
    .hook('preAction', ({ processedArgs }) => {
      const [file] = processedArgs as (string | undefined)[];
      const { variant } = command.opts<{ variant?: string }>();
      if (variant === undefined && file === undefined) refuse(messages.noDesign());
      if (variant === undefined) return;
      if (file !== undefined) refuse(messages.conflict({ flag: '--variant', other: file }));
      processedArgs[0] = variantAsDesign(variant);
    });
}

/** Lets a command write its result for people, as JSON or in one of `formats`. */
export function withOutput(own: Command, formats: readonly string[], locale: Locale): Command {
  const help = helpIn(locale);
  const all = ['json', ...formats];
  return own
    .option('--json', help.json)
    .option('--to <format>', `${help.to}: ${all.join(', ')}`, oneOf('--to', all))
    .option('-o, --output <file>', help.output)
    .hook('preAction', (command) => {
      const options = command.opts<OutputOptions<string>>();
      const other = options.json ? '--json' : `--to ${options.to}`;
      if (options.json && (options.to ??= 'json') !== 'json')
        refuse(messages.conflict({ flag: `--to ${options.to}`, other }));
      if (options.steps && options.to) refuse(messages.conflict({ flag: '--steps', other }));
    });
}

export const TARGET_FLAGS = ['--basis', '--single-phase', '--fan-in', '--fan-out', '--goal'];

/** The gates that a circuit may use, and what it should make least. */
export function withTarget(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return command
    .option('--basis <basis>', `${help.basis}: ${BASES.join(', ')}`, oneOf('--basis', BASES), 'boolean')
    .option('--single-phase', help.singlePhase)
    .option('--fan-in <n>', help.fanIn, numberOf('--fan-in'))
    .option('--fan-out <n>', help.fanOut, numberOf('--fan-out'))
    .option('--goal <cost|delay>', help.goal, oneOf('--goal', ['cost', 'delay']));
}

/** A command that reads a design, writes a result, and can show its working. */
export const designCommand = (program: Command, name: string, formats: readonly string[], locale: Locale) =>
  withOutput(
    withDesign(program.command(name), locale).option('--steps', helpIn(locale).steps),
    formats,
    locale,
  );
