import type { Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { helpIn } from '../help-messages.ts';

export function addAdmin(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  program
    .command('admin')
    .description(help.admin)
    .helpCommand('help [command]', help.help)
    .command('token')
    .description(help.token)
    .argument('<email>', help.email)
    .action(async (email: string) => {
      const { adminToken } = await import('@sintez/server');
      console.log(await adminToken(email));
    });
}
