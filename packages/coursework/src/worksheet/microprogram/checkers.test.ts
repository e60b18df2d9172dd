import { plainText } from '@sintez/core/derivation';
import { describe, expect, it } from 'vitest';
import { fingerprintOf } from '../../problems/fingerprint.ts';
import { readTable } from '../../problems/table/read.ts';
import { sheetOf } from '../automaton/testing/sheet.ts';
import { deriveDefence, drawProblems, subjectBlocks } from '../index.ts';

const SOURCE = `I[3..0], a, A[3..0]:, B[3..0]:
m1 { A := I; B := 3 }
m2 { A := A + B } <<GO(A[0]; m3, g)>>
g <<GO(a; m2, m4)>>
m3 { B := ¬B } <<GO m4>>
m4 { B := A } <<STOP>>`;
const subjectOf = (source) => ({ kind: 'microprogram', source });
const { right, outcome, failing } = sheetOf('microprogram', subjectOf(SOURCE));

// The rows are m1, m2, m3, m4 and the empty step.
const SIGNALS = { umA: '01xxx', uwA: '11000', 'umB.1': '0x01x', 'umB.0': '0x10x', uwB: '10110' };
const cell = (row, signal) => `${row}:${Object.keys(SIGNALS).indexOf(signal)}`;
const merging = 'y1 = uwA\ny2 = uwB\ny3 = umA, umB.1\ny4 = umB.0';
const EXPLICIT = `0 m1 1100 - 1 1
1 m2 101x x1 3 2
2 - 00xx x2 1 4
3 m3 0101 - 4 4
4 m4 0110 - 5 5
5 - 00xx - 5 5`;
const explicit = (text, others = {}) => outcome('explicit-rom', text, { merging, ...others });

it('solves its own task', () => expect(failing()).toEqual([]));

it('checks a run', () => {
  const hex = `0x${Number(right.run.fields['A:value']).toString(16)}`;
  expect(
    [
      { 'A:value': hex },
      { 'B:value': '99' },
      { '#ticks:value': '99' },
      { 'A:value': '' },
      { 'A:value': '99', 'B:value': 'x' },
    ].map((own) => outcome('run', own)),
  ).toEqual(['correct', 'wrong register', 'wrong ticks', 'unfinished', 'unreadable']);
});

it('checks the control signals', () => {
  const typed = Object.entries(SIGNALS).flatMap(([name, column]) =>
    [...column].map((value, row) => [cell(row, name), value]),
  );
  expect(
    [
      Object.fromEntries(typed),
      { [cell(2, 'umA')]: '1', [cell(3, 'umA')]: '-' },
      { [cell(1, 'uwA')]: '0' },
      { [cell(4, 'uwB')]: 'x' },
      { [cell(4, 'uwB')]: '' },
      { [cell(1, 'uwA')]: '0', [cell(4, 'uwB')]: '2' },
    ].map((own) => outcome('signals', own)),
  ).toEqual([
    'correct',
    'correct',
    'wrong control-signal',
    'wrong needed-signal',
    'unfinished',
    'unreadable',
  ]);
});

it.each([
  [merging, 'correct'],
  ['UWB, ¬ uma\nuwA\n!umB.1\numB.0', 'correct'],
  ['uwA\nuwB\numA\numB.1\numB.0', 'partial not-minimal'],
  ['uwA uwB\numA umB.1\numB.0', 'wrong merged-conflict'],
  ['uwA\nuwB', 'unfinished'],
  ['uwA uwB\numC', 'unreadable'],
  ['y1 = uwA\ny3 = uwB', 'unreadable'],
])('checks the merging %j', (text, expected) => expect(outcome('merging', text)).toBe(expected));

describe('a ROM', () => {
  it('may be placed anywhere, with spare empty steps, copies and binary addresses', () => {
    expect(explicit(EXPLICIT)).toBe('correct');
    expect(
      explicit(
        `${EXPLICIT.replace('0 m1', '9 m1').replace('x2 1 4', 'x2 1 7')}\n0 d1 0011 - 9 x\n7 m4 01 10 - 5 5`,
      ),
    ).toBe('correct');
    const binary = EXPLICIT.replace(/(?<=^| )\d(?= |$)/gm, (digit) =>
      Number(digit).toString(2).padStart(3, '0'),
    );
    expect(explicit(`Address | block | Y | H | A0 | A1\n${binary}`)).toBe('correct');
  });

  it('may test in any order, unless the microblock changes the condition', () => {
    const reordered = (first, second) =>
      `${EXPLICIT.replace('x1 3 2', `${first} 6 7`)}\n6 - 00xx ${second} 3 1\n7 - 00xx ${second} 3 4`;
    expect(explicit(reordered('x2', 'x1'))).toBe('wrong late-test');
    const steady = sheetOf('microprogram', subjectOf(SOURCE.replace('A[0]', 'I[0]')));
    expect(steady.outcome('explicit-rom', reordered('x2', 'x1'), { merging })).toBe('correct');
  });

  it.each([
    ['x1 3 2', 'x1 2 3', 'wrong next-address'],
    ['- 4 4', '- 4 1', 'wrong next-address'],
    ['- 4 4', '- 8 8', 'wrong next-address'],
    ['x2 1 4', 'x2 2 4', 'wrong next-address'],
    ['00xx - 5 5', '00xx - 0 0', 'wrong next-address'],
    ['0 m1', '6 m1', 'wrong next-address'],
    ['m3 0101', 'm3 0100', 'wrong microcommand'],
    ['2 - 00xx', '2 - x0xx', 'wrong needed-signal'],
    ['m3 0101', 'm3 010', 'unreadable'],
    ['m3', 'm7', 'unreadable'],
    ['x2', 'x3', 'unreadable'],
    ['5 - 00xx - 5 5', '4 - 00xx - 5 5', 'unreadable'],
    ['00xx - 5 5', '00xx 5', 'unreadable'],
  ])('with %j as %j is %s', (from, to, expected) =>
    expect(explicit(EXPLICIT.replace(from, to))).toBe(expected),
  );

  it('is read whole before it is judged', () =>
    expect(explicit(`${EXPLICIT.replace('x1 3 2', 'x1 2 3')}\n9 - 00 - 9 9`)).toBe('unreadable'));

  it('follows from a slip in the table or in the merging', () => {
    expect(explicit(EXPLICIT.replace('m3 0101', 'm3 0100'), { signals: { [cell(2, 'umB.0')]: '0' } })).toBe(
      'follows',
    );
    const short = EXPLICIT.replace(/(?<= [01x]{3})[01x] /g, ' ');
    expect(explicit(short, { merging: merging.replace('\ny4 =', ',') })).toBe('follows');
    expect(explicit(EXPLICIT.replace(/ [01x]{4} /g, ' 0 '), { merging: Object.keys(SIGNALS).join() })).toBe(
      'wrong microcommand',
    );
    expect(explicit(EXPLICIT, { merging: '' })).toBe('unfinished');
  });

  it('is read by its way of addressing', () => {
    const partial =
      '0 m1 1100 - 2 0\n1 - 00xx - 0 1\n2 m3 0101 - 2 1\n3 - 00xx x2 2 x\n4 m2 101x x1 1 x\n5 m4 0110 - 0 1';
    const regular =
      '0 m1 1100 - 0 x\n1 m2 101x x1 1 5\n2 - 00xx x2 1 1\n3 m4 0110 - 0 x\n4 - 00xx - 1 4\n5 m3 0101 - 1 3';
    expect([
      outcome('partial-rom', partial, { merging }),
      outcome('partial-rom', partial.replace('- 2 1', '- 2 0'), { merging }),
      outcome('partial-rom', partial.replace('- 2 1', '- 2 2'), { merging }),
      outcome('regular-rom', regular, { merging }),
      outcome('regular-rom', regular.replace('x1 1 5', 'x1 0 5'), { merging }),
    ]).toEqual(['correct', 'wrong next-address', 'unreadable', 'correct', 'wrong next-address']);
  });

  it('has the size of the student’s own words', () => {
    const size = (values, rom) =>
      outcome(
        'explicit-size',
        Object.fromEntries(['words', 'width', 'bits'].map((key, at) => [`${key}:value`, `${values[at]}`])),
        { merging, 'explicit-rom': rom },
      );
    expect([
      size([6, 11, 66], EXPLICIT),
      size([7, 13, 91], `${EXPLICIT}\n8 - 00xx - 8 8`),
      size([6, 12, 72], EXPLICIT),
      size([6, 11, 66], EXPLICIT.replace('x1 3 2', 'x1 2 3')),
      size([1, 7, 7], '0 m1 1100 - 0 0'),
      size([5, 11, 'many'], EXPLICIT),
    ]).toEqual(['correct', 'correct', 'wrong rom-size', 'follows', 'unfinished', 'unreadable']);
  });
});

describe('variants', () => {
  it('takes a program that waits for its operands and never stops', () => {
    const source = `I[3..0], rI, rO, A[3..0]:, S[3..0], p
idle { rO := 0 } wait <<GO(rI; wait, load)>> load { rO := 0; A := I }
test { (p, S) = A - 3 } <<GO(p; done, less)>> less { A := A - 3 } <<GO test>> done { rO := 1 } <<GO wait>>`;
    expect(sheetOf('microprogram', subjectOf(source)).failing()).toEqual([]);
  });

  it.each([
    ['GO(a;', 'GO(A[1];', 'would need a flag'],
    ['GO m4', 'CALL m4', 'only GO and STOP'],
    ['STOP', 'GO m1', 'within 40 ticks'],
    ['B := A', 'B := Z', 'not declared'],
  ])('refuses a table with %j as %j', (from, to, words) =>
    expect(() => readTable(`No;Program\n1;"${SOURCE.replace(from, to)}"`, 'microprogram')).toThrow(words),
  );

  it('ignores names and the order of assignments in a fingerprint', () => {
    const of = (source) => fingerprintOf(subjectOf(source));
    const renamed = SOURCE.replace('A := I; B := 3', 'B := 3; A := I')
      .replaceAll('A', 'Z')
      .replaceAll('m2', 'loop');
    expect(of(renamed)).toBe(of(SOURCE));
    expect(of(SOURCE.replace('B := A', 'A := B'))).not.toBe(of(SOURCE));
  });

  it('generates programs that can be solved, and whose statements explain every signal', () => {
    for (const { problem } of drawProblems({ kind: 'generated', seed: 1 }, 'microprogram', {
      count: 4,
      taken: [],
    })) {
      const sheet = sheetOf('microprogram', problem.subject);
      expect(sheet.failing()).toEqual([]);
      const meanings = subjectBlocks(problem).filter(({ kind }) => kind === 'table')[1];
      expect(meanings.rows.flatMap(({ cells }) => cells[0].match(/\S+/g) ?? []).sort()).toEqual(
        sheet.right.merging.text.match(/u[^\s,]+/g).sort(),
      );
    }
  });

  it('has questions for the defence', () => {
    const { sections } = deriveDefence(
      { task: { subject: subjectOf(SOURCE), steps: [] }, answers: {}, library: new Map() },
      1,
    );
    expect(sections[1].blocks.map(({ message }) => plainText(message, 'ru'))).toEqual([
      expect.stringMatching(/^1\) m1, m2, .*m3, m4\.$/),
      expect.stringMatching(/^2\) Равны 1: .*uw/),
      expect.stringMatching(/^3\) 1\./),
    ]);
  });
});
