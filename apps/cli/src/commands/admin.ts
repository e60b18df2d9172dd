import type { Locale } from '@sintez/core/derivation';
import type { Command } from 'commander';
import { helpIn } from '../help-messages.ts';

export function addAdmin(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  const admin = program.command('admin').description(help.admin).helpCommand('help [command]', help.help);
  admin
    .command('token')
    .description(help.token)
    .argument('<email>', help.email)
    .action(async (email: string) => {
      const { adminToken } = await import('@sintez/server');
      console.log(await adminToken(email));
    });
  admin
    .command('appoint')
    .description(help.appoint)
    .argument('<email>', help.email)
    .action(async (email: string) => {
      const { adminAppoint } = await import('@sintez/server');
      console.log(await adminAppoint(email, locale));
    });
  admin
    .command('backup')
    .description(help.backup)
    .argument('<file>', help.backupFile)
    .action(async (file: string) => {
      const { adminBackup } = await import('@sintez/server');
      console.log(await adminBackup(file, locale));
    });
  admin
    .command('restore')
    .description(help.restore)
    .argument('<file>', help.backupFile)
    .option('--replace', help.restoreReplace)
    .action(async (file: string, { replace = false }: { replace?: boolean }) => {
      const { adminRestore } = await import('@sintez/server');
      console.log(await adminRestore(file, replace, locale));
    });
  admin
    .command('demo')
    .description(help.demo)
    .option('--students <count>', help.demoStudents, Number)
    .action(async ({ students }: { students?: number }) => {
      const { adminDemo } = await import('@sintez/server');
      console.log((await adminDemo({ size: students, locale })).join('\n'));
    });
}
