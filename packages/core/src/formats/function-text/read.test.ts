import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateFormula, notationOf, vectorOf } from '../../boolean/index.ts';
import { plainNotation } from '../../derivation/index.ts';
import { highlightLine, readFormula, readFunctionText } from '../index.ts';
import { errorsOf } from '../testing/outcomes.ts';

const tableOf = (source) => readFunctionText(source).outputs[0].table;
const summaryOf = (source) => {
  const { inputs, outputs } = readFunctionText(source);
  return [...inputs, ...outputs.map(({ name, table }) => `${name}:${table}`)].join(' ');
};
const xs = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => `x${from + at}`);

describe('conditions', () => {
  // The worked example of Dovgiy and Polyakov.
  it.each([
    'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0',
    'f = d when x4x5 == 0\r\nf = 1 when 2 <= |x4 x5 x1 - x2 x3| <= 5',
    'f=1, если 2⩽⎥Х4Х5Х1–Х2Х3⎥⩽5;\nf = - при Х4Х5=0.\nf = 0 иначе',
    '𝑓 = 1 when 2 ≤ |𝑥₄𝑥₅𝑥₁ − 𝑥₂𝑥₃| ≤ 5 # ones\n𝑓 = d when 𝑥_4 𝑥_5 = 0',
    String.raw`$f = 1 \text{ when } 2 \le \left| x_4x_{5}x_1 - x_2\,x_3 \right| \leq 5$ \\` +
      '\nf &= d if x_4x_5 = 0',
  ])('reads %j', (source) => expect(tableOf(source)).toBe('d110d011d011d001d110d110d011d011'));

  it.each([
    ['x1x2x3 mod 3 = 1', '01001001'],
    ['x1x2x3mod3=1', '01001001'],
    ['(x1 − x2x3) mod 4 = 3', '01000010'],
    ['x1x2x3 / 2 * 2 + 1 = x1x2x3', '01010101'],
    ['x1x2x3 = 0, 5', '10000100'],
    ['x1x2x3 ∉ {0, 5}', '01111011'],
    ['x1x2 > 1 and not x3 = 1 or x1x2x3 = 0', '10001010'],
    ['(x1 = 1 || x2 = 1) && (x1 + x2) < 2', '0110'],
    ['||x1x2 − 2| − 1| = 0', '0101'],
    ['¬x1x2 = 3', '0100'],
    ['x1 / x2 ≠ 1', '0100'],
    ['x1 ∨ ¬x2', '1011'],
  ])('computes %s', (condition, table) => expect(tableOf(`f = 1 when ${condition}`)).toBe(table));

  it('reads x11 as an input only when there is such an input', () => {
    expect(summaryOf('f = 1 when x11x2 > 5')).toBe('x1 x2 f:0011');
    expect(readFunctionText('f = 1 when x11x2 > 5').warnings).toHaveLength(1);
    expect(tableOf('inputs x1 x2\nf = 1 when x11x2 > 5')).toBe('0011');
    expect(tableOf('inputs x1 x11\nf = 1 when x11x1 = 2')).toBe('0100');
    expect(readFunctionText('f = 1 when x_{11}x2 > 1').inputs).toEqual(xs(1, 11));
    expect(readFunctionText('f = 1 when x9x10x11 > 1').inputs).toEqual(xs(1, 11));
  });

  it('agrees with plain arithmetic on 20 inputs', () => {
    const table = tableOf(`f = 1 when 2 ≤ |${xs(1, 10).join('')} − ${xs(11, 20).join('')}| ≤ 500`);
    const holds = (row) =>
      Math.abs((row >> 10) - (row & 1023)) >= 2 && Math.abs((row >> 10) - (row & 1023)) <= 500;
    expect([...table].findIndex((value, row) => (value === '1') !== holds(row))).toBe(-1);
    expect(table).toHaveLength(2 ** 20);
  });

  it('gives the same table for any order of the lines', () => {
    const lines = [
      'f = x1 ⊕ t',
      'f = 1 when x1x2 = 3',
      'f = d when x2x3 = 3',
      'f = 0 when x1x2x3 = 4',
      'let t = x3',
      'f(000) = 1',
    ];
    const orders = fc.shuffledSubarray(lines, { minLength: lines.length });
    fc.assert(
      fc.property(orders, (order) => tableOf(order.join('\n')) === '110d001d'),
      { seed: 1 },
    );
  });
});

describe('formulas and lists', () => {
  it.each([
    ["f = ab + a'c", 'a b c f:01010011'],
    ['f = start & stop v run', 'run start stop f:00011111'],
    ['f = u & v', 'u v f:0001'],
    ['f = x1Vx2V¬x3', 'x1 x2 x3 f:10111111'],
    ['f = x1^x2 v x3', 'x1 x2 x3 f:01010111'],
    ['f = x1^x2', 'x1 x2 f:0110'],
    ['f = x1 ~ x2\ng = x1 ~x2', 'x1 x2 f:1001 g:0010'],
    ['f = x1 | x2 | x3\ng = x1 ↓ x2 ↓ x3', 'x1 x2 x3 f:11111110 g:10000000'],
    [String.raw`f = \bar{x}_1 x_{2} \lor \overline{x_1 \vee x_2}`, 'x1 x2 f:1100'],
    ['𝑓 = 𝑥 ̅_1 𝑥_2 ∨ (𝑥_1 ∨ 𝑥_2 ) ̅', 'x1 x2 f:1100'],
    ['f = ā b', 'a b f:0100'],
    ['f = x1 ∨\n  ∨ x0.', 'x0 x1 f:0111'],
    ['входы: пуск, стоп\nвыход = ПУСК и не стоп', 'пуск стоп выход:0010'],
    ['inputs a2..a0\nf = a2a0', 'a2 a1 a0 f:00000101'],
    ['f(X1,X2,X3)=V(0,2,5,6)', 'X1 X2 X3 f:10100110'],
    ['f = Σm(1, 3) + d(5-7)', 'x1 x2 x3 f:01010ddd'],
    ['f = ∧(1, 3)', 'x1 x2 f:1010'],
    ['f = (0110 d011)', 'x1 x2 x3 f:0110d011'],
    ['f = d\ng = 1', 'x1 f:dd g:11'],
    ['f = 0 when x1x2 = 1', 'x1 x2 f:1011'],
    ['let φ = x1 ∨ x2\nf = φx3\ng = ¬f', 'x1 x2 x3 f:00010101 g:11101010'],
    ['outputs g\nf = ∨(1) d(2)\ng = ¬f', 'x1 x2 g:10d1'],
    ['f = x1\ng = f\nf(0) = 1\nf(0) = d\nf(00) = 1\ninputs x1', 'x1 f:d1 g:01'],
  ])('reads %j', (source, summary) => expect(summaryOf(source)).toBe(summary));

  it('reads back every formula that the core prints', () => {
    const inputs = ['x1', 'x11', 'a', 'v2', 'пуск', 'C_in'];
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...inputs.map((name) => ({ op: 'variable', name })), { op: 'constant', value: 1 }),
        fc.record({ op: fc.constant('not'), operand: tie('formula') }),
        fc.record({
          op: fc.constantFrom('and', 'or', 'xor', 'nand', 'nor'),
          operands: fc.array(tie('formula'), { minLength: 2, maxLength: 3 }),
        }),
        fc.record({
          op: fc.constantFrom('equals', 'implies', 'inhibit'),
          operands: fc.tuple(tie('formula'), tie('formula')),
        }),
      ),
    }));
    const readsBack = (original) => {
      const text = plainNotation(notationOf(original));
      expect(readFormula(text, inputs)).toEqual(original);
      expect(tableOf(`inputs ${inputs.join(' ')}\nf = ${text}`)).toBe(evaluateFormula(original, inputs));
    };
    fc.assert(fc.property(formula, readsBack), { seed: 2, numRuns: 300 });
  });

  it('takes a lone formula with or without its name', () => {
    const inputs = xs(1, 2);
    expect(readFormula('f(x1, x2) = x1\n∨ X2', inputs)).toEqual(readFormula('x1 + x2', inputs));
    expect(errorsOf(() => readFormula('(x1 ∨ x3)', inputs))).toEqual(['1:7 unknownName']);
    expect(errorsOf(() => readFormula(' ', inputs))).toEqual(['1:1 emptyFormula']);
  });
});

describe('errors', () => {
  it.each([
    ['', '1:1 empty'],
    ['inputs a b', '1:1 noOutput'],
    ['x1x2 + x3', '1:1 noEquals'],
    ['f = 1 when 2 ≤ |x1x2 - x3', '1:16 unclosed'],
    ['f = 1 when x1x2 + x3', '1:19 unfinished'],
    ['f = 1 when x1 = 1, x2 = 0', '1:23 commaAsAnd'],
    ['f = 1 when 2x1 = 1', '1:12 notBinary'],
    ['f = 1 when x1 mod 0 = 1', '1:15 divisionByZero'],
    ['f = 1 when x1 = 99999999999999999', '1:17 tooBig'],
    ['f = 1 when x1x2 = 1\nf = 0 when x2 = 1', '2:1 contradiction'],
    ['inputs x1..x3\nf = 𝑥_{1}𝑥4', '2:11 unknownName'],
    ['inputs a a\nf = a', '1:10 repeatedName'],
    ['inputs a b\nf = ∨(1, 4)', '2:10 noSuchRow'],
    ['inputs a b\na = b', '2:1 definesInput'],
    ['outputs g\nf = x1', '1:9 undefinedOutput'],
    ['f = x1\nf = x2', '2:1 redefined'],
    ['f = g\ng = f', '2:1 cycle'],
    ['f = x1 → x2 → x3', '1:13 chainedArrows'],
    ['f = x1 | x2 ↓ x3', '1:13 mixedStrokes'],
    ['f = x1 > x2', '1:8 arithmeticInFormula'],
    ['f = 01101', '1:5 tableLength'],
    ['f = x21', '1:5 highIndex'],
  ])('places the error in %j', (source, error) =>
    expect(errorsOf(() => readFunctionText(source))).toEqual([error]),
  );

  it('reports each bad line, and does not blame the lines that use it', () => {
    const source = 'f = x1 +\ng = (x2\nok = f ∨ g\nh = x3)\nk = x1 @ x2';
    expect(errorsOf(() => readFunctionText(source))).toEqual([
      '1:8 unfinished',
      '2:5 unclosed',
      '4:7 unopened',
      '5:8 unknownSign',
    ]);
  });

  it.each([
    ['tooDeep', `f = ${'('.repeat(5000)}x1`],
    ['tooDeep', `f = x1${"'".repeat(5000)}`],
    ['tooDeep', `f = 1 when ${'−'.repeat(5000)}x1 = 0`],
    ['tooLong', ' '.repeat(2_000_001)],
    ['tooManyInputs', `inputs x1..x21\nf = x1`],
    [
      'tooManyFunctions',
      `inputs x1..x20\n${xs(1, 65)
        .map((name) => `f${name} = 1`)
        .join('\n')}`,
    ],
    ['tooMuchWork', `inputs x1..x20\nf = ${'x1 + '.repeat(20_000)}x2`],
  ])('refuses with %s', (key, source) => expect(errorsOf(() => readFunctionText(source))[0]).toContain(key));

  it('follows a long chain of helpers', () => {
    const chain = Array.from({ length: 999 }, (_, at) => `let t${at} = ¬${at < 998 ? `t${at + 1}` : 'x1'}`);
    expect(tableOf(`f = t0\n${chain.join('\n')}`)).toBe('10');
  });
});

it('lets the last line for a row win', () => {
  const lines = [0, 1, 2, 3].map((row) => `f(${vectorOf(row, 2)}) = 1`);
  expect(tableOf([...lines, 'f(10) = 0'].join('\n'))).toBe('1101');
});

it('highlights a line by its own offsets', () => {
  const line = 'f = 1 при (x₁x2 \\le 2) @ # a';
  expect(highlightLine(line).map(({ from, to, kind }) => `${line.slice(from, to)} ${kind}`)).toEqual([
    'f name',
    '= operator',
    '1 number',
    'при keyword',
    '( bracket',
    'x₁ name',
    'x2 name',
    '\\le operator',
    '2 number',
    ') bracket',
    '@ invalid',
    '# a comment',
  ]);
});
