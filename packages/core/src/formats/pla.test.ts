import { expect, it } from 'vitest';
import {
  compactPla,
  importFunctionText,
  readFunctionSource,
  readPla,
  tablesOfPla,
  writePla,
} from './index.ts';

const HEAD = '.i 3\n.o 2\n';
const cubesOf = (text) => readPla(text).cubes.map(({ input, output }) => `${input} ${output}`);

it.each([
  ['wrapped cubes', `${HEAD}1\n-0\n1-\n01\n1 0\n1\n.e`],
  ['bars, spaces and tabs', `${HEAD}1 -\t0|1 -\n | 011 | 01`],
  ['2 for -', `${HEAD}120 12\n011 01`],
  ['~ in outputs', `${HEAD}1-0 1-\n011 ~1`],
  ['a glued comment', `${HEAD}1-0 1-#first 10\n011 01# second`],
  ['a wrong .p', `${HEAD}.p 1\n1-0 1-\n011 01\n.e`],
  ['.end, and what follows it', `${HEAD}1-0 1-\n011 01\n.end\n111 11`],
  ['a title and CRLF', `adder\r\n.i 3\r\n.o 2\r\n1-0 1-\r\n011 01\r\n`],
])('reads %s', (_, text) => expect(cubesOf(text)).toEqual(['1X0 1d', '011 ~1']));

it.each([
  ['f', '1~~~'],
  ['fd', '1~d~'],
  ['fr', '10~~'],
  ['fdr', '10d~'],
])('applies the type %s, and writes it back', (type, output) => {
  const text = `.i 1\n.o 4\n.type ${type}\n1 10-~`;
  expect([cubesOf(text), cubesOf(writePla(readPla(text)))]).toEqual([[`1 ${output}`], [`1 ${output}`]]);
});

it('keeps names like x<0>, and makes up the missing ones', () => {
  expect(readPla(writePla(readPla(`${HEAD}.ilb x<0> x<1>\n.ob y<0>`)))).toMatchObject({
    inputs: ['x<0>', 'x<1>', 'x3'],
    outputs: ['y<0>', 'f2'],
  });
});

it('imports a small PLA as function text, and a large one as it is, faults and all', () => {
  const sized = (inputs, outputs) => `.i ${inputs}\n.o ${outputs}\n${'1'.repeat(inputs + outputs)}\n`;
  expect(importFunctionText(sized(10, 16), 'a.pla')).toMatch(/^inputs /);
  for (const text of [sized(11, 1), sized(2, 17), `${sized(40, 1)}?`])
    expect(importFunctionText(text, 'a.pla')).toBe(text);
  expect(readFunctionSource(sized(2, 1)).outputs[0].table).toBe('0001');
});

it('states tables in few cubes, with their don’t-cares', () => {
  const spec = {
    inputs: ['a', 'b', 'c'],
    outputs: [
      { name: 'f', table: 'd1dd0111' },
      { name: 'g', table: '01010101' },
    ],
  };
  expect(tablesOfPla(compactPla(spec))).toEqual(spec);
});
