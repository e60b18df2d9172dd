import { elaborate } from '@sintez/core/diagram';
import { expect, it } from 'vitest';
import { draw, gate } from '../../../../../../packages/core/src/diagram/testing/draw.ts';
import { Bench, MAX_STEPS } from './bench.ts';

const bus = (kind, width) => ({ kind, width });
const counter = (before = {}, wires = '') =>
  elaborate(
    draw(
      { ...before, k: 'clock', c: bus('counter', 4), q: bus('output', 4) },
      `k > c.clock, c > q, ${wires}`,
    ),
  );
const latch = (before = {}) =>
  elaborate(
    draw(
      { ...before, r: 'input', s: 'input', p: gate('nor'), n: gate('nor'), q: 'output' },
      'r > p.in0, n > p.in1, s > n.in0, p > n.in1, p > q',
    ),
  );
const now = (bench) => bench.current().samples.at(-1);

it('keeps a count and a high clock across an edit that renames the flip-flops', () => {
  const bench = new Bench(counter());
  bench.tick(9);
  const edited = new Bench(counter({ other: bus('counter', 2) }, 'k > other.clock'), bench);
  expect(edited.current().samples).toEqual(bench.current().samples);
  expect(now(edited)).toEqual([1, 5]);
  edited.tick(2);
  expect(now(edited)).toEqual([1, 6]);
  edited.reset();
  expect(edited.current().samples).toEqual([[0, 0]]);
});

it('keeps the state of a latch of gates', () => {
  const bench = new Bench(latch());
  bench.setInput('s', 1);
  bench.setInput('s', 0);
  expect(now(new Bench(latch({ spare: gate('and') }), bench))).toEqual([0, 0, 1]);
});

it('keeps the low bits of an input that is renamed and narrowed', () => {
  const bench = new Bench(elaborate(draw({ a: bus('input', 4) })));
  bench.setInput('a', 0b1110);
  expect(now(new Bench(elaborate(draw({ a: { ...bus('input', 2), label: 'b' } })), bench))).toEqual([0b10]);
});

it('shows a row after the rows before it', () => {
  const bench = new Bench(counter());
  bench.tick(20);
  bench.showRow({ columns: ['k'], rows: [['C'], ['C'], ['C']] }, 1);
  expect(now(bench)).toEqual([0, 2]);
});

it('forgets the oldest steps', () => {
  const bench = new Bench(counter());
  bench.tick(MAX_STEPS + 4);
  expect([bench.current().firstStep, bench.current().samples.length]).toEqual([5, MAX_STEPS]);
});
