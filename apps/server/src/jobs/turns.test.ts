import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createTurns } from './turns.ts';

/** A task is named by its owner's letter and a number, and lasts until it is ended. */
function tasksOn(places, mostWaiting = 10) {
  const inTurn = createTurns(places, mostWaiting);
  const running = new Map();
  return {
    add: (...names) =>
      names.map((name) => inTurn(name[0], () => new Promise((end) => running.set(name, end)))),
    async end(name) {
      running.get(name)();
      running.delete(name);
    },
    running: () => settle().then(() => [...running.keys()]),
  };
}

test('one owner never takes the last place, so the next one starts at once', async () => {
  const tasks = tasksOn(3);
  tasks.add('a1', 'a2', 'a3', 'a4');
  expect(await tasks.running()).toEqual(['a1', 'a2']);
  tasks.add('b1', 'b2');
  expect(await tasks.running()).toEqual(['a1', 'a2', 'b1']);
  await tasks.end('a1');
  expect(await tasks.running()).toEqual(['a2', 'b1']);
});

test('owners take turns, whoever asked first', async () => {
  const tasks = tasksOn(1);
  tasks.add('a1', 'a2', 'a3', 'b1', 'b2', 'c1');
  const order = [];
  for (let name; (name = (await tasks.running())[0]); await tasks.end(name)) order.push(name);
  expect(order).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'a3']);
});

test('a full line refuses its owner alone, and a failure frees its place', async () => {
  const tasks = tasksOn(1, 2);
  await expect(tasks.add('a1', 'a2', 'a3', 'a4')[3]).rejects.toMatchObject({ code: 'RATE_LIMITED' });
  tasks.add('b1');
  await tasks.end('a1');
  expect(await tasks.running()).toEqual(['b1']);

  const inTurn = createTurns(1, 2);
  await expect(inTurn('a', () => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect(await inTurn('a', async () => 'next')).toBe('next');
});
