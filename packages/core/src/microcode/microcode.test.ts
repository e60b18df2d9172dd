import { describe, expect, it } from 'vitest';
import { plainText } from '../derivation/index.ts';
import { checkDevice } from './check.ts';
import {
  buildDevice,
  buildUnit,
  compareSchemes,
  CONTROL_CHOICES,
  hexImage,
  Interpreter,
  readProgram,
  resume,
  runProgram,
} from './index.ts';
import { FIVE_BLOCKS, GCD, randomProgram } from './testing/programs.ts';

function run(text, inputs = {}, more = {}) {
  const program = readProgram(text);
  const { values, ...rest } = runProgram(program, { inputs, ...more });
  return { ...rest, ...Object.fromEntries(program.variables.map(({ name }, at) => [name, values[at]])) };
}

function refusal(text) {
  try {
    return readProgram(text) && 'read';
  } catch (error) {
    const [{ place, message }] = error.diagnostics;
    return `${place.line}:${place.column} ${plainText(message, 'en')}`;
  }
}

describe('the interpreter', () => {
  it.each([
    [12, 18, 6],
    [255, 85, 85],
    [7, 7, 7],
    [1, 200, 1],
  ])('finds the GCD of %i and %i', (I1, I2, D) =>
    expect(run(GCD, { I1, I2 })).toMatchObject({ outcome: 'reached', D, S: null }),
  );

  it('lets a microblock and its predicate read the old memory', () => {
    expect(run('A[3..0]:, B[3..0]: {A:=1; B:=2} {A:=B; B:=A}')).toMatchObject({
      A: 2,
      B: 1,
      outcome: 'stopped',
      ticks: 2,
    });
    const loop = (body) =>
      run(
        `CT[3..0]:, N[3..0]:\n{CT:=7} {CT:=3} g<<GO(CT==0;m,e)>> m{CT:=CT-1; N:=N+1} ${body} <<GO g>> e<<STOP>>`,
      ).N;
    expect([loop(''), loop('{}')]).toEqual([4, 3]);
  });

  it.each([
    ['A[3..0]:, B[3..0]:, p:', '{A:=5;B:=5} {(p,A):=A-B}', { A: 0, p: 1 }],
    ['A[3..0]:, B[3..0]:, p:', '{A:=4;B:=5} {(p,A):=A-B}', { A: 15, p: 0 }],
    ['A[3..0]:, q:, p:', '{A:=8;q:=1} {(p,A):=A+A+q}', { A: 1, p: 1 }],
    ['A[3..0]:, B[3..0]:', '{A:=1001} {(B[3],x,B[2..0]):=(A,x); A:=-A}', { A: 7, B: 10 }],
    ['A[3..0]:, J[1..0]:, a:', '{J:=2} {A[J]:=1} {a:=A[J]; A:=R1(A)}', { A: 2, a: 1 }],
    ['S[3..0]:, z\nz=┐(!/S)', '------m1{S:=0}', { z: 1 }],
    [
      '',
      '{A( 0:3 ): = 1101; B(1:3):=110} {С(0:6):=A(0:3). B(1:3); D(1:3):=^B(1:3)vA(1:3); E(0):=А(2)}',
      { С: 0b1101110, D: 0b101, E: 0 },
    ],
    ['W[31..0]:, c:', '{W:=0xFFFFFFFF} {(c,W):=W+2} «STOP»', { W: 1, c: 1 }],
  ])('%s %s', (head, body, expected) => expect(run(`${head}\n${body}`)).toMatchObject(expected));

  it('says why a run ends', () => {
    expect(run(GCD, { rI: 0 })).toMatchObject({ outcome: 'waiting', ticks: 2 });
    expect(run(GCD, { I1: 0, I2: 1 }, { limit: 500 })).toMatchObject({ outcome: 'limit', ticks: 500 });
    expect(run(GCD, { I1: 9, I2: 6 }, { until: 'A=3' })).toMatchObject({ outcome: 'reached', A: 3, B: 6 });
    expect(run('N[3..0]:\nm{N:=N+1} <<CALL m>>')).toMatchObject({ outcome: 'overflow', N: 8 });
    expect(run('{y} <<RETURN>>').outcome).toBe('underflow');
    expect(() => run(GCD, { I1: 256 })).toThrow('from 0 to 255');
    const machine = new Interpreter(readProgram(GCD));
    const breakpoints = new Set([machine.program.blocks.findIndex(({ name }) => name === 'lessA')]);
    expect(resume(machine, { inputs: { I1: 9, I2: 6 }, breakpoints })).toMatchObject({
      outcome: 'breakpoint',
      ticks: 3,
    });
  });
});

describe('bad text', () => {
  it.each([
    ['A[3..0]:, B[7..0]\nm{A:=B}', /^2:3 The left side has 4 bits, and the right side 8/],
    ['A[3..0]:\nm{A:=16}', /^2:6 16 does not fit/],
    ['A[3..0]:\nm{A:=0;\n A[1]:=1}', /^3:2 A bit of “A” is assigned twice/],
    ['u, w\nu=w\nw=¬u\nm{}', /^2:1 “u” depends on itself/],
    ['a\nm{} <<GO n>>', /^2:10 No block has the label “n”/],
    ['a[1..0]\nm{} <<GO(a;m,m,m)>>', /^2:5 .* needs 4 labels, not 3/],
    ['p, A:\nm{p=A} n{A:=1} <<GO(p;m,n)>>', /^2:21 “p” has no memory, and no value in the tick of n/],
    ['A:\nm{A=1}', /^2:3 “A” is memory/],
    ['A:\nm{A:=Z}', /^2:6 “Z” is not declared/],
    ['A:\nm{A:=1\nn{A:=0}', /^3:1 “}” is missing before “n”/],
    ['A[40..0]\n{}', /^1:1 .* at most 32/],
    [`A:\n{A:=${'('.repeat(5000)}`, /at most 200 operations/],
    ['', /^1:1 There is no microblock/],
  ])('%j', (text, expected) => expect(refusal(text)).toMatch(expected));
});

describe('devices', () => {
  it('gives the GCD one adder and 8 control signals, which merge to 6 or fewer', () => {
    const { adders, signals, merged } = buildUnit(readProgram(GCD));
    expect([adders.length, signals.length]).toEqual([1, 8]);
    expect(merged.length).toBeLessThanOrEqual(6);
  });

  it('shares an adder between widths, takes two where a microblock needs both, and none for a counter', () => {
    const addersOf = (body) =>
      buildUnit(readProgram(`A[7..0]:, B[7..0]:, C[3..0]:, I[3..0]\n${body}`)).adders.length;
    expect(['{A:=A+B} {C:=C-I}', '{A:=A+B; C:=C-I}', '{A:=A+1; C:=C-1}'].map(addersOf)).toEqual([1, 2, 0]);
  });

  it('takes no more words for the five blocks than the text does', () => {
    const words = Object.fromEntries(
      compareSchemes(readProgram(FIVE_BLOCKS)).rows.map(({ choice, words: count }) => [choice.scheme, count]),
    );
    expect(words).toEqual({
      hardwired: 0,
      'address-rom': 7,
      explicit: 7,
      partial: 9,
      'short-cycle': 9,
      regular: 8,
      natural: 10,
      predictive: 7,
    });
  });

  it('pays for a pipeline with cycles, and gains a shorter period', () => {
    const { run: own, rows } = compareSchemes(readProgram(GCD), { inputs: { I1: 12, I2: 18 } });
    const row = (scheme, pipelined = undefined) =>
      rows.find(({ choice }) => choice.scheme === scheme && choice.pipelined === pipelined);
    // Three comparisons, of which two go on to test p.
    expect([
      own.ticks,
      row('hardwired').cycles,
      row('explicit').cycles,
      row('explicit', true).cycles,
    ]).toEqual([8, 8, 10, 14]);
    for (const other of [row('explicit', true), row('short-cycle'), row('predictive')])
      expect(other.period).toBeLessThan(row('explicit').period);
    expect(row('predictive').cycles).toBe(12);
  });

  it('writes the image of a ROM', () => {
    const [rom] = buildDevice(readProgram('a\nm{y} <<GO(a;m,n)>> n{} <<GO m>>'), { scheme: 'explicit' }).roms;
    expect([rom.formats[0].map(({ name }) => name), hexImage(rom)]).toEqual([['Y', 'A0', 'A1'], '5\n0\n']);
  });

  it('notices a wrong address in any word', () => {
    const program = readProgram(GCD);
    const device = buildDevice(program, { scheme: 'explicit' });
    const [rom] = device.roms;
    for (const [at, word] of rom.words.entries()) {
      const cells = word.cells.map((cell, field) =>
        field < word.cells.length - 2 ? cell : cell.slice(0, -1) + (1 - cell.at(-1)),
      );
      expect(
        checkDevice({ ...device, roms: [{ ...rom, words: rom.words.with(at, { ...word, cells }) }] }),
        word.name,
      ).toBeDefined();
    }
  });

  it('runs random programs under every scheme as the interpreter does', () => {
    for (let seed = 0; seed < 24; seed++) {
      const program = readProgram(randomProgram(seed, 1 + (seed % 9)));
      const unit = buildUnit(program);
      for (const choice of CONTROL_CHOICES)
        expect(checkDevice(buildDevice(program, choice, unit)), `seed ${seed}`).toBeUndefined();
    }
  });
});
