import { readdirSync, writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { checkCircuit } from '@sintez/core/circuit';
import { InputError } from '@sintez/core/derivation';
import { MAX_EFFORT } from '@sintez/core/multi-level';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { explain } from '../../apps/server/src/graphql/errors.ts';
import { createThreadPool } from '../../apps/server/src/jobs/thread-pool.ts';
import { createLog } from '../../apps/server/src/log.ts';
import { randomSpecification } from '../support/functions.ts';

const target = { basis: 'boolean' };
const light = { spec: randomSpecification(3, 1), target, effort: 0 };
const heavy = { spec: randomSpecification(8, 1), target, effort: MAX_EFFORT };

function poolWith(limits) {
  const pool = createThreadPool(
    { threads: 1, seconds: 60, megabytes: 512, ...limits },
    createLog('silent'),
    inject('worker'),
  );
  onTestFinished(pool.stop);
  return pool;
}

test('a refusal in a thread arrives as an InputError in both languages', async () => {
  const error = await poolWith({})
    .run('Synthesis', { ...light, target: { ...target, fanIn: 1 } })
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.diagnostics[0].message.templates.ru).toMatch(/[а-я]/);
});

test('work past the time limit is stopped, and the task that waited behind it still gets its own time', async () => {
  const pool = poolWith({ seconds: 1 });
  const [stopped, waited] = [pool.run('Synthesis', heavy), pool.run('Synthesis', light)];
  await expect(stopped).rejects.toThrow('stopped after 1 s');
  expect(checkCircuit((await waited).result.circuit, light.spec)).toEqual({ verdict: 'equal' });
});

test('work past the memory limit ends its thread, not the server', async () => {
  const table = '01'.repeat(1 << 19);
  const outputs = Array.from({ length: 96 }, (_, index) => ({ name: `f${index}`, table }));
  const spec = { inputs: Array.from({ length: 20 }, (_, index) => `x${index + 1}`), outputs };
  await expect(poolWith({ megabytes: 48 }).run('Synthesis', { ...heavy, spec })).rejects.toThrow(
    'more than 48 MB',
  );
});

test('typed arrays past the memory limit end a search', async () => {
  // The thread's own module, after one that fills its memory.
  const hoarder = `globalThis.hoard = new Uint8Array(300 << 20); export { default } from '${inject('worker')}';`;
  const file = new URL('hoarder.js', inject('worker'));
  writeFileSync(file, hoarder);
  const pool = createThreadPool({ threads: 1, seconds: 60, megabytes: 256 }, createLog('silent'), file.href);
  onTestFinished(pool.stop);
  await expect(pool.run('Synthesis', heavy)).rejects.toThrow('more than 256 MB');
});

test('stopping a pool turns away what runs and what waits, and logs nothing', async () => {
  const log = { error: vi.fn() };
  const pool = createThreadPool({ threads: 1, seconds: 60, megabytes: 512 }, log, inject('worker'));
  const tasks = Promise.allSettled([pool.run('Synthesis', heavy), pool.run('Synthesis', light)]);
  await setImmediate();
  await pool.stop();
  for (const { reason } of await tasks) expect(explain(reason, 'en', log).key).toBe('jobs.stopping');
  expect(log.error).not.toHaveBeenCalled();
});

test.runIf(process.platform === 'linux')('a thread yields to the event loop', async () => {
  const own = getPriority();
  await poolWith({ niceness: 1 }).run('Synthesis', light);
  const threads = readdirSync('/proc/self/task').map((id) => getPriority(Number(id)));
  expect(threads).toContain(Math.min(own + 1, 19));
  expect(getPriority()).toBe(own);
});
