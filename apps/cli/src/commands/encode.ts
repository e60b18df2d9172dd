import { refuse, type Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { withEncoding, type ControlFlags } from '../control/flags.ts';
import { controlMessages } from '../control/messages.ts';
import { loadDesign } from '../designs/load.ts';
import { helpIn } from '../help-messages.ts';
import { designCommand, type OutputOptions } from '../options.ts';
import { requireInScope } from '../scopes.ts';

export function addEncode(program: Command, locale: Locale): void {
  withEncoding(designCommand(program, 'encode', ['pla'], locale), locale)
    .description(helpIn(locale).encode)
    .action(async (file: string, options: ControlFlags & OutputOptions<'pla'>, command: Command) => {
      const design = await loadDesign(file, locale);
      const control = design.control ?? refuse(controlMessages.noStates());
      requireInScope(command, [design]);
      return (await import('../control/encode.ts')).encodeControl(control, options, locale);
    });
}
