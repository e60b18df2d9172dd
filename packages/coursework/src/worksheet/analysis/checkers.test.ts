import fc from 'fast-check';
import { expect, it } from 'vitest';
import { circuitOf, circuits } from '../../../../core/src/analysis/testing/circuits.ts';
import { sheetOf } from '../automaton/testing/sheet.ts';

const sheetFor = (circuit) => sheetOf('analysis', { kind: 'circuit', circuit });
const { outcome } = sheetFor(circuitOf('x1 x2 x3', 'g1 and x1 x2, g2 and !x1 x3, g3 or g1 g2'));

it.each([
  ['formula', 'f = (¬x1 ∨ x2)(x1 ∨ x3)', 'correct'],
  ['formula', 'f = x1 x2', 'wrong wrong-function'],
  ['formula', 'f = x1 ∨', 'unreadable'],
  ['table', { '0:f': '1' }, 'wrong table-row'],
  ['table', { '0:f': '7' }, 'unreadable'],
  ['table', { '1:f': '0', '3:f': '0' }, 'follows', { formula: 'x1 x2' }],
  ['levels', { 'g3:value': '3' }, 'wrong level'],
  ['levels', { 'g1:value': '2', 'g3:value': 'two' }, 'unreadable'],
  ['figures', { 'delay:value': '2τ' }, 'correct'],
  ['figures', { 'cost:value': '7' }, 'partial cost'],
  ['figures', { 'delay:value': '3' }, 'follows', { levels: { 'g3:value': '3' } }],
  ['figures', { 'cost:value': '?' }, 'unreadable'],
  ['reactions', { '111:g2': '1' }, 'wrong reaction'],
  ['reactions', { '111:g2': 'z' }, 'unreadable'],
  ['pi-ones', '001, х11, 110', 'correct'],
  ['pi-ones', '11X', 'wrong uncovered'],
  ['pi-ones', '11X', 'follows', { formula: 'x1 x2' }],
  ['pi-zeros', 'XX0', 'wrong not-implicant'],
  ['pi-zeros', 'X0', 'unreadable'],
  ['hazards', '111 -> 011', 'correct'],
  ['hazards', '–', 'wrong missed-hazard'],
  ['hazards', 'X11 11X', 'wrong false-hazard'],
  ['hazards', '000-011', 'unreadable'],
  ['test', '001 010 101 110', 'correct'],
  ['test', '001 010', 'wrong missed-fault'],
  ['test', '000 001 010 101 110', 'partial spare-vector'],
  ['test', '0X1', 'unreadable'],
])('%s: %j is %s', (id, answer, expected, others?) => expect(outcome(id, answer, others)).toBe(expected));

it('accepts its own answers for random circuits', () => {
  const wide = circuits.filter(({ inputs }) => inputs.length > 1);
  for (const circuit of fc.sample(wide, { seed: 6, numRuns: 25 }))
    expect(sheetFor(circuit).failing()).toEqual([]);
});

it('refuses a circuit past its limits', () => expect(() => sheetFor(circuitOf('x1', 'g1 not x1'))).toThrow());
