import { expect, it } from 'vitest';
import { faultOf, largePla, wideBench } from '../support/large-pla.ts';
import { useCommand } from './sintez.ts';

const PLA = largePla();

const { sintez } = useCommand({ stdin: PLA });

it('minimises a PLA that has no truth table unasked, and prints a PLA with a summary', () => {
  const { stdout, stderr } = sintez('minimize - --lang ru');
  expect(stdout).toMatch(/^# Общее покрытие 4 функций от 40 переменных: 20 кубов[^]*В файле 40 кубов/);
  expect([faultOf(PLA, stdout), stderr]).toEqual([undefined, '']);
});

it('proves the shared cover of function text, with its don’t-cares', () => {
  const { stdout } = sintez('minimize - --shared --exact --json', 'inputs a b c\nf = ∨(7) d(6)\ng = a b ∨ c');
  expect(JSON.parse(stdout)).toMatchObject({
    cubes: 2,
    literals: 3,
    proven: true,
    lowerBound: 2,
    outputs: [{ cubes: ['11X'] }, { name: 'g' }],
  });
});

it('synthesises a circuit that has no truth table', () => {
  expect(JSON.parse(sintez('synthesize - --effort 0.05 --json', wideBench()).stdout).cost).toBe(24);
});

it.each([
  ['minimize - --shared --form cnf', PLA, /--shared.*--form cnf/],
  ['minimize - --seed 2', 'f = a b', /Add --shared/],
  ['minimize - --shared', '.i 2\n.o 1\n.type fr\n1- 1\n11 0', /^stdin:5:1: On 11 /],
])('refuses %s', (words, input, message) => {
  expect(sintez(words, input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
