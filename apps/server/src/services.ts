import type { LiveDocuments } from './collab/live-documents.ts';
import type { Config } from './config.ts';
import type { Events } from './database/events.ts';
import type { PrismaClient } from './generated/prisma/client.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Compute } from './jobs/thread-pool.ts';
import type { Log } from './log.ts';

/** What the runtime gives to the API. */
export interface Services {
  config: Config;
  log: Log;
  prisma: PrismaClient;
  events: Events;
  liveDocuments: LiveDocuments;
  jobs: Jobs;
  compute: Compute;
}
