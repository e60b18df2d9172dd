import { MAX_EFFORT } from '@sintez/core/multi-level';
import { expect, it } from 'vitest';
import { JOB_LIMITS, MAX_WAITING } from '../../apps/server/src/jobs/thread-pool.ts';
import { account, codeOf, projectOf, useServer } from '../api/client.ts';
import { randomSpecification } from '../support/functions.ts';
import { until } from '../support/until.ts';

const server = useServer();
const heavy = { spec: randomSpecification(8, 1), target: { basis: 'boolean' }, effort: MAX_EFFORT };

async function student() {
  const user = await account(server);
  const { documentId } = await projectOf(user);
  const synthesize = (input) =>
    server.services.jobs.start({ documentId, requestedById: user.id }, { kind: 'Synthesis', input });
  return { ...user, documentId, synthesize };
}

const statusOf = async ({ id }) => (await server.services.prisma.job.findUnique({ where: { id } })).status;

it("runs a classmate's job beside one user's long ones, and refuses that user a twenty-first", async () => {
  const [greedy, classmate] = [await student(), await student()];
  const jobs = [];
  for (let seed = 0; seed < 20; seed++) jobs.push(await greedy.synthesize({ ...heavy, seed }));
  expect(await greedy.refusal(`mutation { synthesize(documentId: "${greedy.documentId}") { id } }`)).toBe(
    'RATE_LIMITED',
  );
  const light = await classmate.synthesize({ ...heavy, spec: randomSpecification(3, 1), effort: 0 });
  await until(async () => (await statusOf(light)) === 'DONE');
  expect(await Promise.all(jobs.map(statusOf))).toEqual(['RUNNING', ...Array(19).fill('QUEUED')]);

  // Were all the threads taken, a newcomer's job would still go before this user's second.
  const priorities = await server.services.prisma.$queryRaw`select priority::int from graphile_worker.jobs
    where queue_name = ${greedy.id} order by id`;
  expect(priorities.map(({ priority }) => priority)).toEqual(jobs.map((_, at) => at + 1));
  expect(JOB_LIMITS.threads).toBeGreaterThan(1);
  for (const { id } of jobs.reverse()) await server.services.jobs.cancel(id);
});

it("answers a classmate while one user's line for the threads is full", async () => {
  const [greedy, classmate] = [await student(), await student()];
  const stop = new AbortController();
  const line = Promise.allSettled(
    Array.from({ length: MAX_WAITING + 2 }, () => {
      const signal = AbortSignal.any([stop.signal]);
      return server.services.compute('Synthesis', heavy, { owner: greedy.id, signal });
    }),
  );
  const table = ({ token, documentId }) =>
    server.graphql(token, `{ document(id: "${documentId}") { truthTable { inputs } } }`);
  expect(codeOf(await table(greedy))).toBe('RATE_LIMITED');
  expect((await table(classmate)).data.document.truthTable.inputs).toHaveLength(3);
  stop.abort();
  await line;
});
