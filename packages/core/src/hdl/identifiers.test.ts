import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentText, identifierOf, Identifiers } from './index.ts';

test.each([
  ['Перенос', 'Perenos', 'Perenos'],
  ['P<Q', 'P_lt_Q', 'P_lt_Q'],
  ['a>=b', 'a_ge_b', 'a_ge_b'],
  ['x₁', 'x1', 'x1'],
  ['¬Q', 'not_Q', 'not_Q'],
  ['wire', 'wire_1', 'wire'],
  ['Signal', 'Signal', 'Signal_1'],
  ['_a__b_', '_a__b_', 'a_b'],
  ['7 seg', 'n_7_seg', 'n_7_seg'],
  ['漢', 'n', 'n'],
])('%s is %s in Verilog and %s in VHDL', (name, verilog, vhdl) => {
  expect([identifierOf(name, 'verilog'), identifierOf(name, 'vhdl')]).toEqual([verilog, vhdl]);
});

test('a legal name is kept, and case tells names apart only in Verilog', () => {
  expect(new Identifiers('verilog').takeAll(['а', 'a', 'A'])).toEqual(['a_2', 'a', 'A']);
  expect(new Identifiers('vhdl').takeAll(['a', 'A', 'a_2'])).toEqual(['a', 'A_3', 'a_2']);
});

test('any names become legal and distinct, and any comment stays on its line', () => {
  const name = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'aA_2аъ<\n') }));
  fc.assert(
    fc.property(fc.array(name), (names) => {
      const taken = new Identifiers('vhdl').takeAll(names);
      for (const own of taken) expect(own).toMatch(/^[a-z](_?[a-z\d])*$/i);
      expect(new Set(taken.map((own) => own.toLowerCase())).size).toBe(names.length);
      expect(commentText(names.join(), 'vhdl')).toMatch(/^[ -~]*$/);
      expect(commentText(names.join(), 'verilog')).not.toMatch(/[\n\r\v\f]/);
    }),
    { seed: 1 },
  );
});
