import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startEmbeddedPostgres } from '../../apps/server/src/database/embedded-postgres.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { reachedAt } from '../cluster/people.ts';
import { startCluster } from '../support/cluster.ts';
import { createEditor } from '../support/editor.ts';
import { ask, createFunction } from '../support/graphql.ts';
import { startProcess } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';
import { medianTime, type Figure } from './figure.ts';
import { delaysAtOneEditASecond, throughput, writePast } from './load/editing.ts';
import type { Seat } from './load/typist.ts';

const DOCUMENTS = 100;
const TEAM = 5;
const SECONDS = 30;
const PAST_EDITS = 100_000;

type Site = ReturnType<typeof reachedAt>;

async function seatTeams(site: Site): Promise<Seat[]> {
  const seats: Seat[] = [];
  for (let count = 0; count < DOCUMENTS; count++) {
    const [owner, ...others] = await Promise.all(Array.from({ length: TEAM }, () => site.signUp()));
    const { id: documentId, projectId } = await createFunction(site.url, owner!.token);
    const data = others.map(({ id: userId }) => ({ projectId, userId, role: 'EDITOR' as const }));
    await site.services.prisma.projectMember.createMany({ data });
    seats.push(...[owner!, ...others].map(({ token }) => ({ token, documentId })));
  }
  return seats;
}

/** Keeps every job thread searching while `work` runs. */
async function whileJobsRun<Result>(site: Site, work: () => Promise<Result>): Promise<Result> {
  const cancels = [];
  for (let seed = 0; seed < 4; seed++) {
    const { token } = await site.signUp();
    const { projectId } = await createFunction(site.url, token);
    const mutate = (field: string) => ask(site.url, token, `mutation { ${field} { id } }`);
    const { id } = await mutate(
      `createDocument(projectId: "${projectId}", kind: FUNCTION, title: "f", source: "f = 1 when x1x2x3x4x5x6 mod 7 = 1, 2, 4")`,
    );
    const job = await mutate(`synthesize(documentId: "${id}", effort: 100, seed: ${seed})`);
    cancels.push(() => mutate(`cancelJob(id: "${job.id}")`));
  }
  const result = await work();
  if (!(await site.services.prisma.job.count({ where: { status: 'RUNNING' } })))
    throw new Error('No job was running');
  for (const cancel of cancels) await cancel();
  return result;
}

async function delays(where: string, site: Site, seats: Seat[], limit?: number): Promise<Figure[]> {
  const all = await whileJobsRun(site, () => delaysAtOneEditASecond(site.url, seats, SECONDS));
  if (all.length !== seats.length * (TEAM - 1) * SECONDS)
    throw new Error('Not every edit reached every teammate');
  const at = (share: number) => all[Math.floor(all.length * share)]!;
  return [
    { name: `${where}: edit to teammate, median`, value: at(0.5), unit: 'ms' },
    { name: `${where}: edit to teammate, 95th percentile`, value: at(0.95), unit: 'ms', limit },
    { name: `${where}: edit to teammate, 99th percentile`, value: at(0.99), unit: 'ms' },
  ];
}

/** The two take turns, so that both meet the same weather. The first turn warms them up. */
async function besidePeer(url: string, seats: Seat[]): Promise<Figure[]> {
  const peer = await startProcess({}, ['tests/bench/load/bare-hocuspocus.js']);
  let [ours, bare] = [0, 0];
  try {
    for (const weight of [0, 1 / 3, 1 / 3, 1 / 3]) {
      ours += weight * (await throughput(url, seats, 6));
      await sleep(3000);
      bare += weight * (await throughput(peer.url, seats, 6));
    }
  } finally {
    await peer.stop();
  }
  return [
    { name: 'Durable edits a second', value: Math.round(ours), unit: '' },
    { name: 'A bare Hocuspocus that stores nothing', value: Math.round(bare), unit: '' },
    { name: 'Their ratio', value: ours / bare, unit: '', least: 0.7 },
  ];
}

async function opening(site: Site): Promise<Figure> {
  const { token } = await site.signUp();
  const { id: documentId } = await createFunction(site.url, token);
  const source = await writePast(site.url, { token, documentId }, PAST_EDITS);
  const times = [];
  for (let run = 0; run < 5; run++) {
    // The server forgets a document that nobody has open.
    await sleep(3000);
    const editor = createEditor(site.url, token, documentId);
    times.push(await medianTime(1, editor.saved));
    if (editor.source() !== source) throw new Error('The document did not open whole');
    editor.close();
  }
  const value = times.sort((a, b) => a - b)[2]!;
  return { name: `Opening a document with ${PAST_EDITS} past edits`, value, unit: 'ms', limit: 1000 };
}

const peakMegabytes = (pid: number) =>
  Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmHWM:\s+(\d+)/)![1]) / 1024;

async function oneNode(): Promise<Figure[]> {
  const folder = scratchFolder();
  const postgres = await startEmbeddedPostgres(folder.path, createLog('error'));
  const server = await startProcess({ DATABASE_URL: postgres.url });
  const site = reachedAt(server.url, postgres.url);
  try {
    await (await fetch(server.url)).text();
    const seats = await seatTeams(site);
    return [
      ...(await delays('One node', site, seats, 100)),
      ...(await besidePeer(server.url, seats)),
      await opening(site),
      {
        name: 'The server’s peak memory in all this',
        value: peakMegabytes(server.pid()),
        unit: 'MB',
        limit: 1024,
      },
    ];
  } finally {
    await site.stop();
    await server.stop();
    await postgres.release();
    folder.remove();
  }
}

async function twoNodes(): Promise<Figure[]> {
  const cluster = await startCluster();
  const site = reachedAt(cluster.url, cluster.databaseUrl);
  try {
    return await delays('Two nodes behind nginx', site, await seatTeams(site));
  } finally {
    await site.stop();
    await cluster.stop();
  }
}

/** 500 editors in 100 documents, on loopback. It reads /proc, and needs redis-server and nginx. */
export default async function load(): Promise<Figure[]> {
  return process.platform === 'linux' ? [...(await oneNode()), ...(await twoNodes())] : [];
}
