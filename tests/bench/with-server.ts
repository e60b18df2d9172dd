import { readSettings } from '../../apps/server/src/config.ts';
import { startServer } from '../../apps/server/src/server.ts';
import type { Services } from '../../apps/server/src/services.ts';
import { scratchFolder } from '../support/scratch.ts';
import type { Figure } from './figure.ts';

/** Measures a server in this process, on a Postgres of its own. */
export async function withServer(measure: (services: Services) => Promise<Figure[]>): Promise<Figure[]> {
  const folder = scratchFolder();
  const settings = readSettings({ PORT: '0', SINTEZ_LOG: 'error', SINTEZ_DATA: folder.path });
  const { services, stop } = await startServer(settings, { web: false });
  try {
    return await measure(services);
  } finally {
    await stop();
    folder.remove();
  }
}
