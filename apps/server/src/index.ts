import type { Locale } from '@sintez/core/derivation';
import type { DemoOptions } from './demo/fill.ts';

// Each command loads only what it needs, and only when it runs.

/** Starts the whole platform, set up by the environment. It runs until the process gets a signal. */
export async function start(): Promise<void> {
  // Libraries read these as they load. The pages are a production build whatever the shell says.
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { serve } = await import('./serve.ts');
  console.log(`Sintez is running at ${await serve({ web: true })}`);
}

/** Runs queued jobs for the servers on the same database, until the process gets a signal. */
export async function worker(): Promise<void> {
  const { work } = await import('./serve.ts');
  await work();
  console.log('The Sintez worker is running');
}

/** A new API token for the account, which is made if there is none. A server may be running or not. */
export async function adminToken(email: string): Promise<string> {
  const { withDatabase } = await import('./database/with-database.ts');
  const { issueTokenByEmail } = await import('./accounts/tokens.ts');
  return withDatabase((prisma) => issueTokenByEmail(prisma, email));
}

/** Makes the account an administrator, and tells how to set its password. A server may be running or not. */
export async function adminAppoint(email: string, locale: Locale): Promise<string> {
  const { withDatabase } = await import('./database/with-database.ts');
  const { appoint } = await import('./users/appoint.ts');
  return withDatabase((prisma, settings) => appoint(prisma, settings, email, locale));
}

/** Writes the whole database to a file, and tells how much. A server may be running or not. */
export async function adminBackup(file: string, locale: Locale): Promise<string> {
  return (await import('./backup/commands.ts')).runBackup(file, locale);
}

/** Fills the database from a backup, and tells how much. No server may be running. */
export async function adminRestore(file: string, replace: boolean, locale: Locale): Promise<string> {
  return (await import('./backup/commands.ts')).runRestore(file, replace, locale);
}

/** Fills a new course with synthetic accounts, and tells how to sign in. A server may be running or not. */
export async function adminDemo(options: DemoOptions): Promise<string[]> {
  const { runDemo } = await import('./demo/command.ts');
  return runDemo(options);
}
