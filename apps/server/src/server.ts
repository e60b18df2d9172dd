import { createApi } from './api.ts';
import { startBase, startParts } from './base.ts';
import { startCollab } from './collab/collab.ts';
import { resolveConfig, type Settings } from './config.ts';
import { createApp } from './http/app.ts';
import { listen } from './http/listen.ts';
import { routeSockets } from './http/sockets.ts';
import { startWeb } from './http/web.ts';
import { createJobs } from './jobs/jobs.ts';
import { runJobs } from './jobs/run-jobs.ts';
import { COMPUTE_LIMITS, createThreadPool } from './jobs/thread-pool.ts';
import { observeRequests } from './metrics/requests.ts';
import { repeat } from './repeat.ts';
import type { Services } from './services.ts';
import { CHECK_MILLISECONDS, keepDueVersions } from './versions/automatic.ts';
import { checkEditedWorks, findBestCosts, SWEEP_MILLISECONDS } from './works/checking.ts';

/** Starts the whole platform on one port; without `web`, all but its pages. `worker` is another build of the threads' code. */
export const startServer = (settings: Settings, options: { web: boolean; worker?: string }) =>
  startParts(settings, async (log, onStop) => {
    const http = await listen(settings);
    onStop(http.close);
    const base = await startBase(settings, log, onStop);
    const { database, events, metrics } = base;
    const { prisma } = database;
    const config = await resolveConfig(settings, http.port, prisma);

    await runJobs(base, settings.jobs, onStop, options.worker);
    const threads = createThreadPool(COMPUTE_LIMITS, log, options.worker);
    onStop(threads.stop);
    const collab = await startCollab(base, settings.redisUrl);
    onStop(collab.stop);

    const { liveDocuments } = collab;
    const jobs = createJobs({ prisma, events });
    const services: Services = { config, log, prisma, events, jobs, liveDocuments, compute: threads.run };
    onStop(
      repeat(
        CHECK_MILLISECONDS,
        () => keepDueVersions(services),
        (err) => log.warn({ err }, 'Versions were not checked'),
      ),
    );
    for (const sweep of [checkEditedWorks, findBestCosts])
      onStop(
        repeat(
          SWEEP_MILLISECONDS,
          () => sweep(services),
          (err) => log.warn({ err }, 'Works were not checked'),
        ),
      );
    const api = await createApi(services);
    onStop(() => api.stop());
    const web = options.web ? await startWeb(config.host, config.port) : undefined;
    if (web) onStop(web.stop);

    const sockets = routeSockets(http.server, config, log);
    metrics.watchSockets(sockets);
    api.serveSubscriptions(sockets.graphql);
    collab.serve(sockets.collab, api.documentAccess);
    http.serve(observeRequests(createApp(services, api.router, web?.handle), log, metrics));
    onStop(sockets.close, http.drain);
    return { services };
  });

/** Starts a process that only runs queued jobs. */
export const startWorker = (settings: Settings) =>
  startParts(settings, async (log, onStop) => {
    await runJobs(await startBase(settings, log, onStop), settings.jobs, onStop);
    return {};
  });
