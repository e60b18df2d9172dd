import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { readSource } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { withRun } from '../microprogram/flags.ts';
import { programMessages } from '../microprogram/messages.ts';
import type { RunFlags } from '../microprogram/run.ts';
import { listOf, withOutput } from '../options.ts';
import { describe } from '../terminal/diagnostics.ts';

const OTHER_ENDING = /\.(fn|csv|tsv|pla|circ|dig|blif|bench|json|kiss2?|fsm|lsa)$/i;

async function run(file: string, flags: RunFlags, locale: Locale): Promise<void> {
  if (OTHER_ENDING.test(file)) refuse(programMessages.notProgram());
  const source = await readSource(file);
  const { microprogram, warnings } = (await import('../designs/microprogram.ts')).microprogramOf(source);
  process.stderr.write(describe(warnings, locale, source));
  return (await import('../microprogram/run.ts')).runMicroprogram(microprogram, flags, locale);
}

export function addRun(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const own = withRun(
    program.command('run').description(help.run).argument('<program>', help.microprogram),
    locale,
  )
    .option('--break <labels>', help.break, listOf)
    .option('--trace', help.trace);
  withOutput(own, ['vcd'], locale).action((file: string, flags: RunFlags) => run(file, flags, locale));
}
