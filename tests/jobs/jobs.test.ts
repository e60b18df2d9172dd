import { checkCircuit } from '@sintez/core/circuit';
import { MAX_EFFORT } from '@sintez/core/multi-level';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sql } from '../support/database.ts';
import { randomSpecification } from '../support/functions.ts';
import { createFunction } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';
import { until } from '../support/until.ts';

let server, owner;
beforeAll(async () => {
  server = await startTestServer({ SINTEZ_LOG: 'silent' });
  const user = await server.signUp();
  const { id } = await createFunction(server.url, user.token);
  owner = { documentId: id, requestedById: user.id };
});
afterAll(() => server.stop());

const light = randomSpecification(4, 1);
const heavy = { spec: randomSpecification(6, 1), effort: MAX_EFFORT };
const synthesize = (changes) =>
  server.services.jobs.start(owner, {
    kind: 'Synthesis',
    input: { spec: light, target: { basis: 'boolean' }, effort: 0, seed: 1, ...changes },
  });
const rowOf = ({ id }) => server.services.prisma.job.findUnique({ where: { id } });

/** Follows a job by its events alone. */
async function follow(job, isWanted = ({ finishedAt }) => finishedAt) {
  const changes = server.services.events.watch('job', job.id);
  for (;;) {
    await changes.next();
    const row = await rowOf(job);
    if (isWanted(row)) return changes.return().then(() => row);
  }
}

test('a result is reused for the same design and options, and only for those', async () => {
  const first = await follow(await synthesize());
  expect(first).toMatchObject({ status: 'DONE', progress: 1 });
  expect(checkCircuit(first.result.circuit, light)).toEqual({ verdict: 'equal' });

  const again = await synthesize({ spec: { outputs: light.outputs, inputs: light.inputs } });
  expect(again).toMatchObject({ status: 'DONE', result: first.result });
  for (const change of [
    { target: { basis: 'nand' } },
    { effort: 0.01 },
    { seed: 2 },
    { spec: randomSpecification(4, 2) },
  ]) {
    expect((await synthesize(change)).status).toBe('QUEUED');
  }
});

test('a cancelled job keeps its best circuit and frees its thread; one cancelled in the queue never runs', async () => {
  const [running, queued] = [
    await synthesize(heavy),
    await synthesize({ ...heavy, target: { basis: 'nor' } }),
  ];
  expect((await synthesize(heavy)).id).toBe(running.id);
  await follow(running, ({ result }) => result);
  for (const { id } of [queued, running]) await server.services.jobs.cancel(id);

  expect((await follow(await synthesize({ spec: randomSpecification(4, 3) }))).status).toBe('DONE');
  expect(await rowOf(queued)).toMatchObject({ status: 'CANCELLED', result: null });
  const { status, result } = await rowOf(running);
  expect([status, checkCircuit(result.circuit, heavy.spec).verdict]).toEqual(['CANCELLED', 'equal']);
});

test('a job that the core refuses fails with its reason, and a finished job cannot be cancelled', async () => {
  const job = await follow(await synthesize({ target: { basis: 'boolean', fanIn: 1 } }));
  await server.services.jobs.cancel(job.id);
  expect(await rowOf(job)).toMatchObject({
    status: 'FAILED',
    error: { key: expect.not.stringMatching(/^jobs\./) },
  });
});

test('a job that a shutdown cuts short is taken up by the next server', async () => {
  const job = await synthesize(heavy);
  await follow(job, ({ status }) => status === 'RUNNING');
  await server.stop();
  expect(await sql(server.databaseUrl, `select status from "Job" where id = '${job.id}'`)).toEqual([
    { status: 'QUEUED' },
  ]);
  server = await startTestServer({ DATABASE_URL: server.databaseUrl, SINTEZ_LOG: 'silent' });
  const attempts = async () =>
    (
      await server.services.prisma
        .$queryRaw`select attempts from graphile_worker.jobs where locked_at is not null`
    )[0].attempts;
  await until(async () => (await rowOf(job)).status === 'RUNNING');
  expect(await attempts()).toBe(1);
  expect((await rowOf(job)).finishedAt).toBeNull();
});
