import type { Target } from '@sintez/core/circuit';
import type { Locale } from '@sintez/core/derivation';
import type { ControlOptions } from '@sintez/coursework';
import type { Command } from 'commander';
import { helpIn } from '../help-messages.ts';
import { listOf, oneOf } from '../options.ts';

export const FLIP_FLOPS = ['d', 't', 'rs', 'jk'] as const;
export const MACHINE_FORMATS = ['kiss2', 'dot', 'csv'] as const;
export type MachineFormat = (typeof MACHINE_FORMATS)[number];

/** The texts are read only once the design is known, because their readers are slow to load. */
export interface ControlFlags
  extends
    Partial<Target>,
    Pick<ControlOptions, 'model' | 'waiting' | 'remedy' | 'minimize' | 'flipFlop' | 'outputsByFrequency'> {
  shifts?: string;
  encoding?: string;
  codes?: string;
  method?: string;
  savings?: string[];
  effort?: number;
  seed?: number;
}

/** How the automaton is got from the design. These open the group, so they come after a command's other flags. */
export function withMarking(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return command
    .optionsGroup(help.controlOptions)
    .option('--model <mealy|moore>', help.model, oneOf('--model', ['mealy', 'moore']))
    .option('--waiting <stay|empty>', help.waiting, oneOf('--waiting', ['stay', 'empty']))
    .option('--remedy <latch|states|moore>', help.remedy, oneOf('--remedy', ['latch', 'states', 'moore']))
    .option('--shifts <list>', help.shifts);
}

export function withEncoding(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return withMarking(command, locale)
    .option('--encoding <encoding>', help.encoding)
    .option('--codes <list>', help.codes)
    .option('--outputs-by-frequency', help.outputsByFrequency);
}

export function withStructure(command: Command, locale: Locale): Command {
  const help = helpIn(locale);
  return withEncoding(command, locale)
    .option('--minimize', help.minimizeFirst)
    .option('--no-minimize', help.keepStates)
    .option('--flip-flop <d|t|rs|jk>', help.flipFlopType, oneOf('--flip-flop', FLIP_FLOPS))
    .option('--method <method>', help.method)
    .option('--savings <list>', help.savings, listOf);
}
