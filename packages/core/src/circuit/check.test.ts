import { describe, expect, it } from 'vitest';
import { checkCircuit, checkTarget, measured, validateTarget } from './index.ts';

const netlist = {
  inputs: ['a', 'b', 'c'],
  outputs: [{ name: 'f', signal: 'g2' }],
  gates: [
    { id: 'g1', type: 'and', inputs: ['a', '!b'] },
    { id: 'g2', type: 'or', inputs: ['g1', 'c'] },
  ],
  flipFlops: [],
};
const against = (table) => checkCircuit(netlist, { inputs: netlist.inputs, outputs: [{ name: 'f', table }] });

describe('the checker', () => {
  it('counts cost and delay', () => expect(measured(netlist)).toMatchObject({ cost: 4, delay: 2 }));

  it('ignores undefined rows', () => expect(against('0d01110d')).toEqual({ verdict: 'equal' }));

  it('finds a wrong value on any row', () => {
    const table = '01011101';
    for (let row = 0; row < 8; row++) {
      const wrong = [...table].with(row, String(1 - table[row])).join('');
      expect(against(wrong)).toEqual({ verdict: 'different', row, output: 'f' });
    }
  });

  it('names what leaves the target', () => {
    expect(checkTarget(netlist, { basis: 'boolean', fanIn: 2 })).toEqual([]);
    expect(checkTarget(netlist, { basis: 'and-not', singlePhase: true })).toEqual([
      { rule: 'basis', signal: 'g2' },
      { rule: 'phase', signal: '!b' },
    ]);
  });

  it.each([{ fanIn: 1 }, { fanIn: 2.5 }, { fanOut: 1 }, { fanOut: NaN }])(
    'refuses the impossible target %o',
    (limit) => {
      expect(() => validateTarget({ basis: 'nand', ...limit })).toThrow(/whole number from 2/);
    },
  );
});
