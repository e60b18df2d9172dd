import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../derivation/index.ts';
import { decodeText, deriveTruthTable, highlightLine, readDesign, readFormula } from './index.ts';
import { errorsOf } from './testing/outcomes.ts';

const numRuns = 600;

const SAMPLES = [
  [
    'a.fn',
    'inputs x1..x5\nf = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5 or (x1 / x2) = 0, 1\nf = d when x4x5 = 0\nf(01101) = 1',
  ],
  ['a.fn', "let t = ¬a ∨ b'\noutputs f g\nf(a, b) = (t → a) ⊕ \\overline{a_{} b}\ng = ∨(0, 2-3) d(1)"],
  ['a.fn', 'f = 1 при x11x3 mod 3 > x̄2\ng = 0110d011\nh = f v g | x₂'],
  ['a.csv', 'Title;;\n№;a;b;f\n0;0;0;1\n1;0;1;-\n2;1;0;0\n3;1;1;1\n'],
  ['a.pla', '.i 3\n.o 2\n.ilb a b c\n.type fdr\n1-0 1~\n001 0-\n.e\n'],
];
const PIECES = [
  ...'01259dxvf_()|{}[]=<,;-+*/¬∨→"\'#.\\ \n\t₁𝑥\u0304\0',
  'when',
  'let ',
  'inputs ',
  'mod',
  '..',
  '\\text{',
  '.i ',
  '__proto__',
  'constructor',
];

const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(6), fc.constantFrom('', ...PIECES)), { maxLength: 5 });
const edited = (text, changes) =>
  changes.reduce((result, [at, cut, piece]) => {
    const start = at % (result.length + 1);
    return result.slice(0, start) + piece + result.slice(start + Math.max(0, cut - 2));
  }, text);

function expectValueOrDiagnostic(text, fileName) {
  try {
    const design = readDesign(text, fileName);
    for (const { table } of design.outputs) {
      expect(/^[01d]+$/.test(table) && table.length).toBe(2 ** design.inputs.length);
    }
    deriveTruthTable(design);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errorsOf(() => readDesign(text, fileName));
    for (const { from, to, line, column } of error.diagnostics.flatMap(({ place }) => place ?? [])) {
      const before = text.slice(0, from).split('\n');
      expect([line, column, from <= to && to <= text.length]).toEqual([
        before.length,
        before.at(-1).length + 1,
        true,
      ]);
    }
  }
}

it.each(SAMPLES)('gives a value or a placed diagnostic for damaged sample %#', (fileName, sample) => {
  fc.assert(
    fc.property(edits, (changes) => expectValueOrDiagnostic(edited(sample, changes), fileName)),
    { seed: 5, numRuns },
  );
});

it('gives a value or a diagnostic for any run of signs', () => {
  const check = (text) => {
    expectValueOrDiagnostic(`f = ${text}`, 'a.fn');
    expectValueOrDiagnostic(text, '');
    errorsOf(() => readFormula(text, ['x1', 'x2', 'd']));
    expect(highlightLine(text).every(({ from, to }) => from < to && to <= text.length)).toBe(true);
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...PIECES) }), check), { seed: 6, numRuns });
});

it('gives a value or a diagnostic for any bytes', () => {
  const check = (bytes, name) =>
    expect(errorsOf(() => readDesign(decodeText(bytes), name)).length).toBeLessThanOrEqual(50);
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 60 }),
      fc.constantFrom('a.fn', 'a.csv', 'a.pla'),
      (bytes, name) => void check(bytes, name),
    ),
    { seed: 7, numRuns },
  );
});
