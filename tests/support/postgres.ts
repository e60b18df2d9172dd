// Vitest's global set-up: one real Postgres for the run, in which each test file makes its own database.
import { startEmbeddedPostgres } from '../../apps/server/src/database/embedded-postgres.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { scratchFolder } from './scratch.ts';

export default async function setup({ provide }) {
  const folder = scratchFolder();
  const { url, release } = await startEmbeddedPostgres(folder.path, createLog('error'));
  provide('postgresUrl', url);
  return async () => {
    await release();
    folder.remove();
  };
}
