import { plainText } from '@sintez/core/derivation';
import { needsAdministrator } from '../accounts/roles.ts';
import { createCollab } from '../collab/collab.ts';
import { readSettings, resolveConfig } from '../config.ts';
import { openDatabase } from '../database/client.ts';
import { startEvents } from '../database/events.ts';
import { COMPUTE_LIMITS, createThreadPool } from '../jobs/thread-pool.ts';
import { createLog } from '../log.ts';
import type { Services } from '../services.ts';
import { fillDemo, type DemoOptions } from './fill.ts';
import { demoMessages as messages } from './messages.ts';

const leaveToServer = () => Promise.reject(new Error('Only the server runs jobs.'));

/** The services with no port and no workers on the queue, so that a running server keeps both. */
async function withServices<Result>(command: (services: Services) => Promise<Result>): Promise<Result> {
  const [settings, log] = [readSettings(process.env), createLog('error')];
  const database = await openDatabase(settings, log);
  const cleanups: (() => unknown)[] = [database.close];
  try {
    const { prisma } = database;
    const config = await resolveConfig(settings, settings.port, prisma);
    const events = await startEvents(database, log);
    const threads = createThreadPool(COMPUTE_LIMITS, log);
    const { liveDocuments, stop } = createCollab(prisma, events, log);
    cleanups.unshift(stop, threads.stop, events.stop);
    const jobs = { start: leaveToServer, cancel: leaveToServer };
    return await command({ config, log, prisma, events, liveDocuments, jobs, compute: threads.run });
  } finally {
    for (const cleanup of cleanups) await cleanup();
  }
}

/** Fills a course, and returns the lines that tell how to sign in. */
export const runDemo = (options: DemoOptions): Promise<string[]> =>
  withServices(async (services) => {
    const { courseId, instructor, students, passwords } = await fillDemo(services, options);
    return [
      messages.filled({ url: `${services.config.publicUrl}/courses/${courseId}` }),
      messages.instructorSignIn({ email: instructor.email, password: passwords.instructor }),
      messages.studentSignIn({
        first: students[0]!.email,
        last: students.at(-1)!.email,
        password: passwords.students,
      }),
      ...((await needsAdministrator(services.prisma)) ? [messages.noAdministrator()] : []),
    ].map((line) => plainText(line, options.locale ?? 'en'));
  });
