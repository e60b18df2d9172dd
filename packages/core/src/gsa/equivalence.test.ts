import { expect, test } from 'vitest';
import { plainText } from '../derivation/index.ts';
import { Random } from '../search/random.ts';
import { codedChart, compareCharts, deriveChartEquivalence, markChart, readLsa, runChart } from './index.ts';
import { DIVISION, reconvergingChain } from './testing/charts.ts';
import { randomChart } from './testing/random-chart.ts';

const TWICE = readLsa('B x1↑1 y1 ↓3 x2↑3 x1↑2 y2 E ↓2 y3 ↓1 E');
const ONCE = readLsa('B x1↑1 y1 ↓3 x2↑3 y2 ↓1 E');
const under = (conditions) => ({ ...TWICE, shifts: [{ operation: 'y1', conditions }] });

test('a second test is needless only if nothing can change its condition', () => {
  expect(compareCharts(under([]), ONCE)).toEqual({ equivalent: true });
  expect(compareCharts(ONCE, under(['x2']))).toEqual({ equivalent: true });
  expect(compareCharts(TWICE, ONCE)).toMatchObject({ word: ['10', '01'] });
  expect(compareCharts(under(['x1']), ONCE)).toMatchObject({
    conditions: ['x1', 'x2'],
    word: ['11', '01'],
    first: { operations: ['y3'] },
    second: { operations: ['y2'] },
  });
  const { blocks } = deriveChartEquivalence(under(['x1']), ONCE);
  const sentences = blocks.flatMap((block) =>
    block.kind === 'message' ? plainText(block.message, 'ru') : [],
  );
  expect(sentences[1]).toBe('ГСА не равносильны: они расходятся на шаге 2.');
});

test('a meaningful chart equals its coded one, and long chains are compared', () => {
  expect(compareCharts(DIVISION, codedChart(DIVISION)).equivalent).toBe(true);
  expect(compareCharts(reconvergingChain(30), reconvergingChain(30)).equivalent).toBe(true);
  expect(compareCharts(reconvergingChain(30), reconvergingChain(29)).equivalent).toBe(false);
});

test('a shortest counterexample is as long as a search of all admissible sequences finds', () => {
  const VECTORS = ['00', '01', '10', '11'];
  const verdicts = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const shifts = ['y1', 'y2'].map((operation) => ({
      operation,
      conditions: ['x1', 'x2'].filter(() => random.chance(300)),
    }));
    const first = { ...randomChart(seed, 8, { inputs: 2, outputs: 2 }), shifts };
    const victim = first.vertices.findLast(({ kind }) => kind === 'condition');
    const second = {
      shifts: [],
      vertices: first.vertices.map((own) =>
        own === victim && own.kind === 'condition' ? { ...own, one: own.zero, zero: own.one } : own,
      ),
    };
    if (markChart(first, { model: 'mealy' }).machine.input.bits.length < 2) continue;
    const last = (chart, word) => runChart(chart, word).at(-1);
    const action = ({ outcome, operations }) => outcome + operations.toSorted();
    let [words, length, waited] = [VECTORS.map((vector) => [vector]), undefined, false];
    const seen = new Set();
    while (words.length && !length)
      words = words.flatMap((word) => {
        const [own, other] = [last(first, word), last(second, word)];
        if (action(own) !== action(other)) length = word.length;
        else waited ||= own.outcome === 'waiting';
        if (length || own.outcome !== 'operator') return [];
        const may = (bit) =>
          !own.operations.length ||
          shifts.some(
            (shift) => own.operations.includes(shift.operation) && shift.conditions.includes(`x${bit + 1}`),
          );
        return VECTORS.filter((next) => [0, 1].every((bit) => may(bit) || next[bit] === word.at(-1)[bit]))
          .filter((next) => seen.size < seen.add([own.to, other.to, next].join()).size)
          .map((next) => [...word, next]);
      });
    const result = compareCharts(first, second);
    verdicts.add(result.equivalent);
    if (!waited) expect('word' in result ? result.word.length : undefined).toBe(length);
    if ('word' in result)
      expect(action(last(first, result.word))).not.toBe(action(last(second, result.word)));
  }
  expect(verdicts.size).toBe(2);
});
