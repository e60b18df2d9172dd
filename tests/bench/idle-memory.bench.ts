import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFunction } from '../support/graphql.ts';
import { startProcess } from '../support/process.ts';
import { postgresPid, scratchFolder } from '../support/scratch.ts';
import type { Figure } from './figure.ts';

const megabytes = (pid: number | string, field: 'Rss' | 'Pss') =>
  Number(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8').match(`${field}:\\s+(\\d+)`)![1]) / 1024;

/** Postgres's processes share their buffers, so each counts for its proportional part. */
function postgresMegabytes(folder: string): number {
  const pid = postgresPid(folder);
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ');
  return [pid, ...children].reduce((total, each) => total + megabytes(each, 'Pss'), 0);
}

/** After a page and a few API calls, and ten quiet seconds. It reads /proc, so it needs Linux. */
export default async function idleMemory(): Promise<Figure[]> {
  if (process.platform !== 'linux') return [];
  const folder = scratchFolder();
  const server = await startProcess({ SINTEZ_DATA: folder.path });
  try {
    await (await fetch(server.url)).text();
    await createFunction(server.url, await server.token('student1@example.test'));
    await sleep(10_000);
    const [node, postgres] = [megabytes(server.pid(), 'Rss'), postgresMegabytes(folder.path)];
    return [
      { name: 'The server', value: node, unit: 'MB' },
      { name: 'Its Postgres', value: postgres, unit: 'MB' },
      { name: 'Both', value: node + postgres, unit: 'MB', limit: 400 },
    ];
  } finally {
    await server.stop();
    folder.remove();
  }
}
