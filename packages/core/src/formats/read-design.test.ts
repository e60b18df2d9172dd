import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  decodeText,
  importFunctionText,
  MAX_FILE_BYTES,
  plaOfTables,
  readDesign,
  readFunctionText,
  readPla,
  writeCsv,
  writeFunctionText,
  writePla,
} from './index.ts';
import { errorsOf } from './testing/outcomes.ts';

const summaryOf = ({ inputs, outputs }) =>
  [...inputs, ...outputs.map(({ name, table }) => `${name}:${table}`)].join(' ');

describe('decodeText', () => {
  const text = 'f = да\n1';
  const wide = (source) => Buffer.from(source, 'utf16le');
  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufefff = да\r\n1')],
    ['UTF-16LE', wide(`\ufeff${text}`)],
    ['UTF-16BE', wide(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', wide(text)],
    ['Windows-1251', Buffer.from('f = \xe4\xe0\r1', 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text));

  it('refuses archives and huge files', () => {
    expect(errorsOf(() => decodeText(Buffer.from('PK\x03\x04\0\0\0\0')))).toEqual(['notText']);
    expect(errorsOf(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1)))).toEqual(['tooLarge']);
  });
});

describe('CSV', () => {
  it.each([
    'a,b,f\n0,0,0\n0,1,d\n1,0,1\n1,1,0',
    'sep=;\nВариант 5;;\n\n"a";b;f(a,b)\n1;1;0\n0;0;0\n;;\n1;0;1,0\n0;1;-\n1;1;0\n',
    '\t№\ta\tb\t\tf\n\t1\t0\t0\t\t0\n\t2\t0\t1\t\t*\n\t3\t1\t0\t\t1\n\t4\t1\t1\t\t0',
    '# made by a script, 2 inputs\na,b,f\n-,-,-\n0,0,0.0\n1,0,1.00E+00\n1,1,0',
    'N,a,b,f\n0,0,0,0\n2,1,0,1\n3,1,1,0',
    'a  b | f\n0  0 | 0\n0  1 | X\n1  0 | 1\n1  1 | 0',
    '| a | b | f |\n|---|---|---|\n| 0 | 0 | FALSE |\n| 0 | 1 | x |\n| 1 | 0 | ИСТИНА |\n| 1 | 1 | 0 |',
  ])('reads %j', (text) => {
    expect(summaryOf(readDesign(text, 'table.CSV'))).toBe('a b f:0d10');
    expect(summaryOf(readDesign(text, '-'))).toBe('a b f:0d10');
  });

  it('names columns that have no heading', () => {
    expect(summaryOf(readDesign('0,1,0\n1,0,0', 'a.csv'))).toBe('x1 f1:10 f2:00');
  });

  it.each([
    ['a,b\n', '1:1 noRows'],
    ['a,b,f\n0,0,q\n0,1,1', '2:5 value'],
    ['a,b,f\n0,1,1\n#N/A,0,1', '3:1 value'],
    ['a,b,f\nq,0,1\n0,1,1', '2:1 value'],
    ['a,b,f\n0,0,1\n2,1,1\n0,1,1', '3:1 value'],
    ['a,b,f\n0,0,1\n0,1', '3:4 emptyCell'],
    ['a,f\n0,1\n1,1,0', '3:5 extraCell'],
    ['a,f\n0,1\n\n0,0', '4:1 contradiction'],
    ['a,b,f\n0,0,1\n0,1,1\n1,-,0', '4:1 freeInput'],
    ['a,f\n0,1\n"1,0', '3:1 openQuote'],
  ])('places the error in %j', (text, error) =>
    expect(errorsOf(() => readDesign(text, 'a.csv'))).toEqual([error]),
  );

  it('keeps a name from becoming a spreadsheet formula', () => {
    expect(writeCsv({ inputs: ['=a'], outputs: [{ name: 'f', table: '0d' }] })).toBe(`"'=a",f\n0,0\n1,d\n`);
  });
});

describe('PLA', () => {
  it.each([
    ['f', '0010'],
    ['fd', '0d10'],
    ['fr', '0d1d'],
    ['fdr', '0d1d'],
  ])('reads the type %s', (type, table) => {
    expect(readDesign(`.i 2\n.o 1\n.type ${type}\n00 0\n01 -\n10 1\n`, '').outputs[0].table).toBe(table);
  });

  it('reads files as Berkeley’s tools wrote them', () => {
    const text = 'A title\n.i 3\n.o 2\n.ilb a<0> b\n.p 7\n1|2\n1\t1~#glued\n000 -1\n.end\nnotes';
    expect(summaryOf(readDesign(text, 'a.pla'))).toBe('a<0> b x3 f1:d0000101 f2:10000000');
    expect(importFunctionText(text, 'a.pla')).toBe('inputs a0 b x3\nf1 = ∨(5, 7) d(0)\nf2 = ∨(0)\n');
  });

  it('keeps cubes that are too wide for a table', () => {
    const text = `.i 256\n.o 1\n${'-'.repeat(255)}1 1`;
    expect(readPla(text).cubes[0].input).toBe(`${'X'.repeat(255)}1`);
    expect(errorsOf(() => readDesign(text, 'a.pla'))).toEqual(['tooManyInputs']);
  });

  it.each([
    ['.i 1000000000', '1:1 size'],
    ['01 1', '1:1 noSize'],
    ['.i 2\n.o 1\n0 1\n01 1', '3:1 cubeLength'],
    ['.i 2\n.o 1\n0z 1', '3:2 symbol'],
    ['.i 2\n.o 1\n.type fr\n0- 1\n-0 0', '5:1 contradiction'],
    ['.mv 3 2 4', '1:1 keyword'],
    [`.i 20\n.o 1\n${`${'-'.repeat(20)} 1\n`.repeat(1000)}`, 'tooMuchWork'],
  ])('places error %#', (text, error) => expect(errorsOf(() => readDesign(text, 'a.pla'))).toEqual([error]));
});

describe('writers', () => {
  const tables = (spec) => spec.outputs.map(({ table }) => table);
  const names = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 5 }),
    fc.constantFrom('or', 'v', 'd', 'x', 'X', 'a1b2', 'mod5', 'x_1', 'x1', 'let', '𝑥'),
  );
  const specs = fc.constantFrom(1, 2, 3, 9).chain((count) => {
    const repeated = fc
      .integer({ min: 0, max: count })
      .chain((width) =>
        fc
          .string({ unit: fc.constantFrom(...'01d'), minLength: 2 ** width, maxLength: 2 ** width })
          .map((part) => part.repeat(2 ** (count - width))),
      );
    return fc.record({
      inputs: fc.array(names, { minLength: count, maxLength: count }),
      outputs: fc.array(fc.record({ name: names, table: repeated }), { minLength: 1, maxLength: 2 }),
    });
  });

  it('write function text that reads back, whatever the names', () => {
    const readsBack = (spec) =>
      void expect(tables(readFunctionText(writeFunctionText(spec)))).toEqual(tables(spec));
    fc.assert(fc.property(specs, readsBack), { seed: 3, numRuns: 300 });
  });

  it('write CSV and PLA that read back', () => {
    const readsBack = (named) => {
      const spec = {
        inputs: named.inputs.map((_, at) => `a ${at}`),
        outputs: named.outputs.map(({ table }) => ({ name: 'f', table })),
      };
      expect(tables(readDesign(writeCsv(spec), ''))).toEqual(tables(spec));
      expect(tables(readDesign(writePla(plaOfTables(spec)), ''))).toEqual(tables(spec));
    };
    fc.assert(fc.property(specs, readsBack), { seed: 4, numRuns: 50 });
  });
});
