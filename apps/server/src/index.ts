import type { DemoOptions } from './demo/fill.ts';

// Each command loads only what it needs, and only when it runs.

/** Starts the whole platform, set up by the environment. It runs until the process gets a signal. */
export async function start(): Promise<void> {
  // Libraries read these as they load. The pages are a production build whatever the shell says.
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { serve } = await import('./serve.ts');
  console.log(`Sintez is running at ${await serve({ web: true })}`);
}

/** A new API token for the account, which is made if there is none. A server may be running or not. */
export async function adminToken(email: string): Promise<string> {
  const { withDatabase } = await import('./database/with-database.ts');
  const { issueTokenByEmail } = await import('./accounts/tokens.ts');
  return withDatabase((prisma) => issueTokenByEmail(prisma, email));
}

/** Fills a new course with synthetic accounts, and tells how to sign in. A server may be running or not. */
export async function adminDemo(options: DemoOptions): Promise<string[]> {
  const { runDemo } = await import('./demo/command.ts');
  return runDemo(options);
}
