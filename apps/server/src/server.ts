import { createApi } from './api.ts';
import { createCollab } from './collab/collab.ts';
import { resolveConfig, type Settings } from './config.ts';
import { openDatabase } from './database/client.ts';
import { startEvents } from './database/events.ts';
import { createApp } from './http/app.ts';
import { listen } from './http/listen.ts';
import { routeSockets } from './http/sockets.ts';
import { startWeb } from './http/web.ts';
import { startJobs } from './jobs/jobs.ts';
import { COMPUTE_LIMITS, createThreadPool, JOB_LIMITS } from './jobs/thread-pool.ts';
import { createLog } from './log.ts';
import { repeat } from './repeat.ts';
import type { Services } from './services.ts';
import { CHECK_MILLISECONDS, keepDueVersions } from './versions/automatic.ts';
import { checkEditedWorks, findBestCosts, SWEEP_MILLISECONDS } from './works/checking.ts';

export interface RunningServer {
  services: Services;
  stop(): Promise<void>;
}

/** Starts the whole platform on one port; without `web`, all but its pages. `worker` is another build of the threads' code. */
export async function startServer(
  settings: Settings,
  options: { web: boolean; worker?: string },
): Promise<RunningServer> {
  const log = createLog(settings.logLevel);
  // Parts stop in the reverse order of their start, whether the server is stopping or failed to start.
  const cleanups: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const cleanup of cleanups.splice(0).reverse()) {
      try {
        await cleanup();
      } catch (err) {
        log.error({ err }, 'A part of the server did not stop cleanly');
      }
    }
  }

  try {
    const http = await listen(settings);
    cleanups.push(http.close);
    const database = await openDatabase(settings, log);
    cleanups.push(database.close);
    const { prisma } = database;
    const config = await resolveConfig(settings, http.port, prisma);
    const events = await startEvents(database, log);
    cleanups.push(events.stop);

    const jobThreads = createThreadPool(JOB_LIMITS, log, options.worker);
    cleanups.push(jobThreads.stop);
    const jobs = await startJobs(database, events, log, jobThreads.run);
    cleanups.push(jobs.stop);
    const threads = createThreadPool(COMPUTE_LIMITS, log, options.worker);
    cleanups.push(threads.stop);
    const collab = createCollab(prisma, events, log);
    cleanups.push(collab.stop);
    cleanups.push(
      repeat(
        CHECK_MILLISECONDS,
        () => keepDueVersions({ prisma, log }),
        (err) => log.warn({ err }, 'Versions were not checked'),
      ),
    );

    const { liveDocuments } = collab;
    const services: Services = { config, log, prisma, events, jobs, liveDocuments, compute: threads.run };
    for (const sweep of [checkEditedWorks, findBestCosts])
      cleanups.push(
        repeat(
          SWEEP_MILLISECONDS,
          () => sweep(services),
          (err) => log.warn({ err }, 'Works were not checked'),
        ),
      );
    const api = await createApi(services);
    cleanups.push(() => api.stop());
    const web = options.web ? await startWeb(config.host, config.port) : undefined;
    if (web) cleanups.push(web.stop);

    const sockets = routeSockets(http.server, config, log);
    api.serveSubscriptions(sockets.graphql);
    collab.serve(sockets.collab, api.documentAccess);
    http.serve(createApp(services, api.router, web?.handle));
    cleanups.push(sockets.close, http.drain);
    return { services, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
