import type { Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { helpIn } from '../help-messages.ts';

export function addStart(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  program
    .command('start')
    .description(help.start)
    .addHelpText('after', `\n${help.environment}`)
    .action(async () => (await import('@sintez/server')).start());
  program
    .command('worker')
    .description(help.worker)
    .addHelpText('after', `\n${help.environment}`)
    .action(async () => (await import('@sintez/server')).worker());
}
