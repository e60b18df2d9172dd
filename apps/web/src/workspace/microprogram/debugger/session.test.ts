import { readProgram } from '@sintez/core/microcode';
import { expect, it, vi } from 'vitest';
import { KEPT_TICKS, Session } from './session.ts';

const sessionOf = (source, options = {}) =>
  new Session(readProgram(source), {
    inputs: {},
    until: '',
    limit: 30_000,
    breakpoints: new Set(),
    ...options,
  });

it('runs to its limit in slices, and keeps the latest ticks', async () => {
  const session = sessionOf('N[15..0]:\nm{N:=N+1} <<GO m>>');
  session.run();
  await vi.waitUntil(() => !session.state.running, 4000);
  expect(session.state).toMatchObject({ outcome: 'limit', ticks: 30_000, values: [30_000], earlier: [0] });
  expect(session.state.samples).toHaveLength(KEPT_TICKS);
  expect(session.state.samples[0]).toEqual([30_001 - KEPT_TICKS]);
});

it('can be paused and reset in the middle of a run', () => {
  const session = sessionOf('N[15..0]:\nm{N:=N+1} <<GO m>>', { limit: 10_000_000 });
  session.run();
  expect(session.state.running).toBe(true);
  session.pause();
  expect(session.state).toMatchObject({ running: false, outcome: undefined });
  session.reset();
  expect(session.state).toMatchObject({ ticks: 0, samples: [[0]] });
});

it('records no tick for a call that overflows the stack', () => {
  const session = sessionOf('N[3..0]:\nm{N:=N+1} <<CALL m>>');
  session.run();
  expect(session.state).toMatchObject({ outcome: 'overflow', ticks: 8 });
  expect(session.state.samples.flat()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});
