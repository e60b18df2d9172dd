import { readSettings } from './config.ts';
import { startServer } from './server.ts';

const STOP_MILLISECONDS = 20_000;

/** Runs the server as this process: set up by the environment, stopped by a signal. Returns its address. */
export async function serve(options: { web: boolean }): Promise<string> {
  const starting = startServer(readSettings(process.env), options);

  // A signal during start-up waits for it, or Postgres would be left running. Ctrl+C under npm arrives twice.
  let stopping: Promise<void> | undefined;
  async function stop(): Promise<void> {
    const server = await starting.catch(() => undefined);
    setTimeout(() => process.exit(1), STOP_MILLISECONDS);
    await server?.stop();
    process.exit(server ? 0 : 1);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => (stopping ??= stop()));

  const { config, log } = (await starting).services;
  // One failed request must not disconnect a whole class.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A promise was rejected with no handler'));
  return config.publicUrl;
}
