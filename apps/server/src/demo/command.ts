import { plainText } from '@sintez/core/derivation';
import { needsAdministrator } from '../accounts/roles.ts';
import { startBase, startParts } from '../base.ts';
import { startCollab } from '../collab/collab.ts';
import { readSettings, resolveConfig } from '../config.ts';
import { COMPUTE_LIMITS, createThreadPool } from '../jobs/thread-pool.ts';
import type { Services } from '../services.ts';
import { fillDemo, type DemoOptions } from './fill.ts';
import { demoMessages as messages } from './messages.ts';

const leaveToServer = () => Promise.reject(new Error('Only the server runs jobs.'));

/** The services with no port and no workers on the queue, so that a running server keeps both. */
async function withServices<Result>(command: (services: Services) => Promise<Result>): Promise<Result> {
  const settings = { ...readSettings(process.env), logLevel: 'error', metricsPort: undefined } as const;
  const { services, stop } = await startParts(settings, async (log, onStop) => {
    const base = await startBase(settings, log, onStop);
    const { database, events } = base;
    const { prisma } = database;
    const config = await resolveConfig(settings, settings.port, prisma);
    const threads = createThreadPool(COMPUTE_LIMITS, log);
    const { liveDocuments, stop } = await startCollab(base, settings.redisUrl);
    onStop(threads.stop, stop);
    const jobs = { start: leaveToServer, cancel: leaveToServer };
    return { services: { config, log, prisma, events, liveDocuments, jobs, compute: threads.run } };
  });
  return command(services).finally(stop);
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
