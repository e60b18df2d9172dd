import { refuse } from '@sintez/core/derivation';
import { readSettings } from './config.ts';
import type { Log } from './log.ts';
import { startServer, startWorker } from './server.ts';
import { startupMessages } from './startup-messages.ts';

const STOP_MILLISECONDS = 25_000;

/** Gives this process to what is starting, until a signal stops it. */
async function untilSignal<Running extends { log: Log; stop(): Promise<void> }>(starting: Promise<Running>) {
  // A signal during start-up waits for it, or Postgres would be left running. Ctrl+C under npm arrives twice.
  let stopping: Promise<void> | undefined;
  async function stop(): Promise<void> {
    const running = await starting.catch(() => undefined);
    setTimeout(() => process.exit(1), STOP_MILLISECONDS);
    await running?.stop();
    running?.log.info('Stopped');
    process.exit(running ? 0 : 1);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => (stopping ??= stop()));

  const running = await starting;
  // One failed request must not disconnect a whole class.
  process.on('unhandledRejection', (err) =>
    running.log.error({ err }, 'A promise was rejected with no handler'),
  );
  return running;
}

/** Runs the server as this process, set up by the environment. Returns its address. */
export async function serve(options: { web: boolean }): Promise<string> {
  const { services } = await untilSignal(startServer(readSettings(process.env), options));
  return services.config.publicUrl;
}

/** Runs a worker as this process, set up by the environment. */
export async function work(): Promise<void> {
  const settings = readSettings(process.env);
  if (settings.jobs === 0) refuse(startupMessages.badSetting({ name: 'SINTEZ_JOBS', example: '4' }));
  await untilSignal(startWorker(settings));
}
