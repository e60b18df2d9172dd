// Each kind of fault once. SINTEZ_FAULTS=100 runs so many, and SINTEZ_SEED gives another order.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, inject, onTestFinished, test } from 'vitest';
import { Random } from '../../packages/core/src/search/random.ts';
import { startCluster } from '../support/cluster.ts';
import { sql } from '../support/database.ts';
import { sourceAt } from '../support/graphql.ts';
import { until } from '../support/until.ts';
import { startClass } from './class-at-work.ts';
import { faultsOf } from './faults.ts';
import { reachedAt } from './people.ts';

const COUNT = Number(process.env.SINTEZ_FAULTS ?? 8);
const SEED = Number(process.env.SINTEZ_SEED ?? 1);

/** Notes every write that leaves a job ended. */
const NOTE_ENDINGS = `
  create table endings (id text);
  create function note_ending() returns trigger language plpgsql as $$
    begin insert into endings values (new.id); return null; end $$;
  create trigger ending after insert or update on "Job"
    for each row when (new."finishedAt" is not null) execute function note_ending()`;

const wordsIn = (text) => (text.match(/<\d+>|./g) ?? []).sort();

test(`nothing acknowledged is lost in ${COUNT} faults`, { timeout: 240_000 + COUNT * 30_000 }, async () => {
  const cluster = await startCluster([inject('serverWithoutPages')], process.env.SINTEZ_LOG ?? 'silent');
  onTestFinished(cluster.stop);
  const server = reachedAt(cluster.url, cluster.databaseUrl);
  onTestFinished(server.stop);
  const query = (text) => sql(cluster.databaseUrl, text);
  await query(NOTE_ENDINGS);
  const work = await startClass(server, new Random(SEED));
  onTestFinished(async () => {
    await work.stop();
    for (const editor of work.editors) editor.close();
  });

  const random = new Random(SEED);
  const faults = faultsOf(cluster, work, random);
  let due = [];
  await work.recovered();
  for (let count = 1; count <= COUNT; count++) {
    if (!due.length) due = Object.keys(faults);
    const [name] = due.splice(random.below(due.length), 1);
    await sleep(random.below(300));
    await faults[name]()
      .then(work.recovered)
      .catch((cause) => Promise.reject(new Error(`Fault ${count}: ${name}`, { cause })));
  }
  await work.stop();

  const { typed, visits, submissions, grades, jobs } = work.acknowledged;
  const stored = (id) => sourceAt(cluster.url, work.token, id);
  for (const editor of work.editors) await editor.saved();
  for (const editor of work.editors) {
    const source = await stored(editor.id);
    expect(wordsIn(source)).toEqual(typed.flatMap(({ id, word }) => (id === editor.id ? [word] : [])).sort());
    await expect.poll(editor.source, { timeout: 60_000 }).toBe(source);
  }
  expect(wordsIn(await stored(work.lonely))).toEqual(expect.arrayContaining(visits));

  const whole = await query(`
    select id from "Submission" where exists (select from "SubmittedDocument" where "submissionId" = "Submission".id)`);
  expect(whole.map(({ id }) => id)).toEqual(expect.arrayContaining(submissions));
  const marks = await query('select id::text, "submissionId", score from "Grade"');
  expect(marks).toEqual(expect.arrayContaining(grades));

  await until(async () => !(await query('select from graphile_worker.jobs')).length, 120);
  const ended = await query(`
    select id, status, (select count(*)::int from endings where endings.id = "Job".id) as times from "Job"`);
  expect(ended.map(({ id }) => id)).toEqual(expect.arrayContaining(jobs));
  expect(ended.filter(({ status, times }) => status !== 'DONE' || times !== 1)).toEqual([]);

  const counts = Object.entries(work.acknowledged).map(([kind, { length }]) => `${length} ${kind}`);
  console.log(`Kept through ${COUNT} faults: ${counts.join(', ')}`);
});
