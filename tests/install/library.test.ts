import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as sintez from '../../apps/library/src/index.ts';
import { libraryDeclarations } from '../../scripts/lib/declarations.mjs';
import { SINTEZ } from '../support/process.ts';

const TEXT = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n';
const KISS2 = '.i 1\n.o 1\n.r a\n0 a a 0\n1 a b 0\n0 b c 0\n1 b b 0\n0 c a 0\n1 c d 1\n0 d c 0\n1 d b 0\n';
const table = sintez.readFunction(TEXT);
const automaton = { kiss2: KISS2 };
const and = {
  inputs: ['a', 'b'],
  outputs: [{ name: 'f', signal: 'g' }],
  gates: [{ id: 'g', type: 'and', inputs: ['a', 'b'] }],
  flipFlops: [],
};

describe('the surface', () => {
  // People's programs rely on every line of this file. Add to it, and never change or remove.
  it('is what was promised', () =>
    expect(libraryDeclarations({ removeComments: true })).toMatchFileSnapshot('library.snapshot.txt'));

  it('is declared and documented, name for name', () => {
    const declared = libraryDeclarations().matchAll(/^export declare (?:function|class) (\w+)/gm);
    expect(Object.keys(sintez).sort()).toEqual([...declared].map(([, name]) => name).sort());
    const manual = readFileSync('docs/library.md', 'utf8');
    expect(Object.keys(sintez).filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
  });
});

describe('results', () => {
  const command = (words, input) =>
    execFileSync(process.execPath, [SINTEZ, ...words.split(' '), '-'], { input, encoding: 'utf8' });

  it.each([
    ['table', TEXT, () => table],
    ['minimize --form cnf', TEXT, () => sintez.minimize(table, { form: 'cnf' })],
    [
      'synthesize --basis nor --fan-in 2 --single-phase --effort 0',
      TEXT,
      () => sintez.synthesize(table, { basis: 'nor', fanIn: 2, singlePhase: true, effort: 0 }),
    ],
    ['faults', JSON.stringify(and), () => sintez.generateFaultTest(and)],
    ['encode --encoding one-hot', KISS2, () => sintez.encodeStates(automaton, { encoding: 'one-hot' })],
    [
      'synthesize --flip-flop t --basis nand --effort 0',
      KISS2,
      () => sintez.synthesizeAutomaton(automaton, { flipFlop: 't', basis: 'nand', effort: 0 }),
    ],
  ])('are those of `sintez %s`', async (words, input, call) => {
    expect(JSON.parse(command(`${words} --json`, input))).toMatchObject(await call());
  });

  it('judge an answer', () => {
    const or = sintez.readFunction('\uFEFFf = x1 ∨ x2\r\n');
    const verdicts = ['x1∨x2', 'x1∨¬x1x2', 'x1', 'x1∨'].map((answer) => {
      const { verdict, row } = sintez.checkAnswer(or, answer, { form: 'dnf' });
      return [verdict, row];
    });
    expect(verdicts).toEqual([
      ['correct', undefined],
      ['not-minimal', undefined],
      ['wrong', 1],
      ['unreadable', undefined],
    ]);
  });

  it('merge equivalent states', () => {
    expect(sintez.minimizeAutomaton(automaton)).toMatchObject({ states: 3, proven: true });
  });

  it('cover a PLA that is too wide for a table', async () => {
    const pla = `.i 24\n.o 1\n${'1'.repeat(24)} 1\n${'1'.repeat(23)}0 1\n.e\n`;
    const cover = await sintez.minimizeShared({ pla });
    expect(cover).toMatchObject({ cubes: 1, literals: 23 });
    const circuit = await sintez.synthesize({ pla }, { effort: 0 });
    expect(circuit.cost).toBe(23);
    const copy = sintez.readCircuit(sintez.writeCircuit(circuit, { format: 'blif' }));
    expect(await sintez.checkEquivalence(circuit, copy)).toEqual({ verdict: 'equal' });
  });
});

describe('a bad argument', () => {
  const tableOf = (inputs, own) => ({ inputs, outputs: [{ name: 'f', table: own }] });

  it.each([
    [/text must be a string/, () => sintez.readFunction(Buffer.from('f = x1'))],
    [/^2:8: /, () => sintez.readFunction('f = x1\ng = x1 ∨')],
    [/format cannot be “xls”/, () => sintez.readFunction(TEXT, { format: 'xls' })],
    [/A truth table has inputs/, () => sintez.minimize(TEXT)],
    [/A truth table has inputs/, () => sintez.synthesize(undefined)],
    [/length of 4/, () => sintez.minimize(tableOf(['a', 'b'], '010'))],
    [/only 0, 1 and d/, () => sintez.synthesize(tableOf(['a'], '0-'))],
    [/“a” cannot be a name/, () => sintez.synthesize(tableOf(['a', 'a'], '0110'))],
    [/at most 20 inputs/, () => sintez.minimize(tableOf([...'abcdefghijklmnopqrstu'], ''))],
    [/nandd/, () => sintez.synthesize(table, { basis: 'nandd' })],
    [/seed must be a number/, () => sintez.minimizeShared(table, { seed: 'one' })],
    [/A circuit has inputs/, () => sintez.truthTable(table)],
    [/^The signal “g”/, () => sintez.generateFaultTest({ ...and, gates: [] })],
    [/kiss2 must be a string/, () => sintez.minimizeAutomaton(KISS2)],
    [/encoding cannot be “given”/, () => sintez.encodeStates(automaton, { encoding: 'given' })],
    [/^1:\d+: /, () => sintez.automatonOfLsa('Yн x1↑1 y1 Yк')],
    [/control cannot be/, () => sintez.compileMicroprogram('', { control: 'fast' })],
  ])('is refused in both languages: %s', async (pattern, call) => {
    const error = await (async () => call())().catch((own) => own);
    expect(error).toBeInstanceOf(sintez.InputError);
    expect(error.message).toMatch(pattern);
    expect(error.diagnostics[0].message.ru).toMatch(/[а-я]/);
  });
});
