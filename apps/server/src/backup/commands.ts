import { plainText, type Locale } from '@sintez/core/derivation';
import { withPool } from '../database/with-database.ts';
import { backUp } from './backup.ts';
import { rowsIn } from './format.ts';
import { backupMessages as messages } from './messages.ts';
import { restore } from './restore.ts';

export async function runBackup(file: string, locale: Locale): Promise<string> {
  // A signal must leave no draft behind.
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  const { tables } = await withPool((pool) => backUp(pool, file, interruption.signal));
  return plainText(messages.saved({ file, rows: rowsIn(tables) }), locale);
}

export async function runRestore(file: string, replace: boolean, locale: Locale): Promise<string> {
  const { rows, jobs, skipped, createdAt } = await withPool((pool) => restore(pool, file, { replace }));
  return [
    messages.restored({ rows, jobs, moment: `${createdAt.slice(0, 16).replace('T', ' ')} UTC` }),
    ...(skipped.length ? [messages.skipped({ names: skipped.join(', ') })] : []),
  ]
    .map((line) => plainText(line, locale))
    .join('\n');
}
