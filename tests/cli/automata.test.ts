import { pathTableOf } from '@sintez/core/automata';
import { readAutomaton } from '@sintez/core/automaton-files';
import { proveCircuit } from '@sintez/core/structure';
import { expect, it } from 'vitest';
import { useCommand } from './sintez.ts';

/** Gives 1 after two ones in a row. `one` and `more` are equivalent. */
const ONES =
  '.i 1\n.o 1\n.r none\n0 none none 0\n1 none one 0\n0 one none 0\n1 one more 1\n0 more none 0\n1 more more 1\n';
const FILES = {
  'ones.kiss2': ONES,
  'table.csv': ';a1;a2\nz1;a2/w1;a1/w2\nz2;a1/w1;a2/w1\n',
  'twice.lsa': 'Yн x1↑1 y1 x1↑1 y2 ↓1 Yк',
  'once.lsa': 'Yн x1↑1 y1 y2 ↓1 Yк',
};

const { sintez, json } = useCommand({ files: FILES });

it('minimises an automaton from standard input to an equivalent one', () => {
  const { stdout } = sintez('minimize - --to kiss2', ONES);
  expect(stdout).toContain('.s 2');
  expect(sintez('equivalent ones.kiss2 -', stdout).status).toBe(0);
});

it('searches for the codes with the fewest terms, and shows how', () => {
  const terms = (encoding) =>
    Number(/\.p (\d+)/.exec(json(`encode ones.kiss2 --encoding ${encoding}`).pla)[1]);
  const best = terms('best');
  expect(best).toBeLessThanOrEqual(terms('binary'));
  expect(sintez('encode ones.kiss2 --encoding best --steps').stdout).toContain(`Product terms: ${best}.`);
});

it('encodes every state, and finds the races', () => {
  const { codes, pla, races } = json('encode ones.kiss2 --codes none=00,one=11,more=01');
  expect(codes).toEqual({ none: '00', one: '11', more: '01' });
  expect(pla).toContain('.i 3');
  expect(races.map(({ from, to }) => `${from} ${to}`)).toEqual(['none one', 'one none']);
});

it('synthesises a circuit that runs as the automaton does', () => {
  const circuit = json('synthesize ones.kiss2 --flip-flop jk --basis nand --no-minimize --effort 0.1');
  expect(circuit.flipFlops.map(({ type }) => type)).toEqual(['jk', 'jk']);
  expect(new Set(circuit.gates.map(({ type }) => type))).toEqual(new Set(['nand']));
  expect(proveCircuit(circuit, pathTableOf(readAutomaton(ONES, 'ones.kiss2').machine)).verdict).toBe('equal');
});

it('runs a word through a table of letters', () => {
  const { ticks } = json('simulate table.csv --word z1z2z1');
  expect(ticks.map(({ to, output }) => `${to}/${output}`)).toEqual(['a2/w1', 'a2/w1', 'a1/w2']);
});

it('compares charts under a shift distribution', () => {
  expect(sintez('equivalent twice.lsa once.lsa').status).toBe(1);
  expect(json('equivalent twice.lsa once.lsa --shifts y1:')).toEqual({ verdict: 'equal' });
});

it('shows a chart’s marks and its graph in the terminal, in Russian', () => {
  const { stdout } = sintez('synthesize twice.lsa --effort 0 --steps --lang ru');
  expect(stdout).toContain('y1 [a2] x1↑1');
  expect(stdout).toMatch(/^→ a1 +→ a\d: /m);
  expect(stdout).toContain('Схема сверена с автоматом');
});

it.each([
  ['minimize ones.kiss2 --form cnf', '--form does not apply to an automaton.'],
  ['convert ones.kiss2 --to dot --waiting empty', '--waiting does not apply to an automaton.'],
  ['synthesize - --no-minimize', '--no-minimize does not apply to a function or a circuit.'],
])('refuses “%s”', (words, reason) => {
  expect(sintez(words, 'f = x1')).toMatchObject({ status: 2, stdout: '', stderr: `sintez: ${reason}\n` });
});

it('builds one flip-flop from another', () => {
  expect(sintez('flip-flop t --from jk').stdout).toMatch(/J = T[\s\S]*K = T/);
});
