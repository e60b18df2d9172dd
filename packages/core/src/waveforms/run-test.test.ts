import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainText } from '../derivation/index.ts';
import { elaborate } from '../diagram/index.ts';
import { draw, gate } from '../diagram/testing/draw.ts';
import { readVectors, runVectorTest, writeVcd } from './index.ts';

const bus = (kind, width) => ({ kind, width });
const run = (diagram, text) => runVectorTest(elaborate(diagram), readVectors(text));
const said = ({ diagnostics }) => diagnostics.map(({ message }) => plainText(message, 'en'));

const REGISTER = draw(
  { d: bus('input', 4), k: 'clock', r: bus('register', 4), q: bus('output', 4) },
  'd > r, k > r.clock, r > q',
);

describe('a vector test', () => {
  it('pulses after the other inputs are set, and before it compares', () => {
    const { passed, waveform } = run(REGISTER, 'k d q\nC 5 5\n0 9 5\nC X 0');
    expect(passed).toBe(true);
    expect(waveform.signals.map(({ values }) => values.join(''))).toEqual(['5559000', '0100010', '0555500']);
  });

  it('tells what each failing row gave, and marks the output', () => {
    const { passed, failed, rows, waveform } = run(REGISTER, 'k d q\nC 5 6\nC 1 X');
    expect([passed, failed]).toEqual([false, 1]);
    expect(rows.map(({ outputs }) => outputs)).toEqual([
      [{ name: 'q', expected: 6, actual: 5, passed: false }],
      [{ name: 'q', expected: null, actual: 1, passed: true }],
    ]);
    expect(waveform.signals.filter(({ marked }) => marked).map(({ name }) => name)).toEqual(['q']);
  });

  it('takes single bits of a bus, and names in another case', () => {
    expect(run(REGISTER, 'K d1 Q q1 q4\nC 1 8 1 0').passed).toBe(true);
  });

  it('agrees with arithmetic on an adder of 32 bits', () => {
    const logic = elaborate(
      draw(
        { a: bus('input', 32), b: bus('input', 32), add: bus('adder', 32), s: bus('output', 32) },
        'a > add.a, b > add.b, add > s',
      ),
    );
    const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    fc.assert(
      fc.property(word, word, (a, b) => {
        const rows = [0, 1].map((slip) => [a, b, (a + b + slip) % 2 ** 32].map(String));
        expect(
          runVectorTest(logic, { columns: ['a', 'b', 's'], rows }).rows.map(({ passed }) => passed),
        ).toEqual([true, false]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it.each([
    ['d __proto__\n1 1', 'The circuit has no input or output called “__proto__”. It has: d, k, q.'],
    ['d q\n1 1\n16 0', 'Row 2, “d”: 16 does not fit in 4 bits; the most is 15.'],
    ['d q\nC 0', 'Row 1, “d”: A pulse C can only be given to a one-bit input.'],
    ['d d2 q\n1 1 0', 'The columns “d” and “d2” set the same input.'],
  ])('does not run %j', (text, message) => {
    const result = run(REGISTER, text);
    expect([result.passed, result.rows, said(result)]).toEqual([false, [], [message]]);
  });

  it('refuses saved rows that are ragged or no values, and counts the problems past ten', () => {
    const rows = [['1'], ...Array(12).fill(['-1', '0'])];
    const messages = said(runVectorTest(elaborate(REGISTER), { columns: ['d', 'q'], rows }));
    expect(messages[0]).toBe('Row 1: There is 1 value for 2 columns.');
    expect(messages[1]).toContain('“-1” is not a value');
    expect(messages.slice(10)).toEqual(['More problems in this test: 3.']);
  });

  it('warns if it checks nothing', () => {
    expect(said(run(REGISTER, 'd q\n1 X'))).toEqual([expect.stringContaining('checks nothing')]);
  });

  it('reports the row at which a circuit oscillates', () => {
    const ring = draw({ e: 'input', g: gate('nand'), y: 'output' }, 'e > g.in0, g > g.in1, g > y');
    const result = run(ring, 'e y\n0 1\n1 0\n0 1');
    expect(result.rows.map(({ outputs }) => outputs[0].actual)).toEqual([1, null, 1]);
    expect(said(result)).toEqual([expect.stringMatching(/^Row 2: The circuit oscillates/)]);
    expect(result.diagnostics[0].parts).toEqual(['g']);
  });
});

describe('a VCD file', () => {
  it('has the first values, then the changes', () => {
    const signals = [
      { name: 'a $end', width: 1, values: [0, 0, 1, null] },
      { name: 'a__end', width: 3, values: [null, null, 5, 5] },
    ];
    expect(writeVcd({ signals }, { module: 'my adder' }).split('\n').slice(2).join('|')).toBe(
      '$scope module my_adder $end|$var wire 1 ! a__end $end|$var wire 3 " a__end_ [2:0] $end|$upscope $end|' +
        '$enddefinitions $end|#0|$dumpvars|0!|bx "|$end|#2|1!|b101 "|#3|x!|#4|',
    );
  });

  it('gives each of many signals its own code', () => {
    const signals = Array.from({ length: 9000 }, (_, at) => ({ name: `s${at}`, width: 1, values: [0] }));
    expect(new Set(writeVcd({ signals }).match(/(?<=wire 1 )[!-~]+/g)).size).toBe(9000);
  });
});
