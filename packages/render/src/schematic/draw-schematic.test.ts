import { describe, expect, it } from 'vitest';
import { drawSchematic } from './draw-schematic.ts';
import { SYMBOL_SETS } from './symbols.ts';
import { randomNetlist } from './testing/random-netlist.ts';

const oneGate = (type, input = 'a', id = 'g') => ({
  inputs: [input],
  gates: [{ id, type, inputs: [input, `!${input}`] }],
  outputs: [{ name: input, signal: id }],
  flipFlops: [],
});
const textsOf = ({ svg }) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map((match) => match[1]);

describe('drawSchematic', () => {
  it.each([
    ['and', '&amp;', 0],
    ['nand', '&amp;', 1],
    ['or', '1', 0],
    ['nor', '1', 1],
    ['xor', 'M2', 0],
    ['xnor', 'M2', 1],
  ])('marks %s with %s in GOST only, and gives it %i bubbles', (type, sign, bubbles) => {
    for (const symbols of SYMBOL_SETS) {
      const drawn = drawSchematic({ circuit: oneGate(type) }, { symbols });
      expect(textsOf(drawn).includes(sign)).toBe(symbols === 'gost');
      expect(drawn.svg.match(/<circle[^>]*paper/g) ?? []).toHaveLength(bubbles);
    }
  });

  it('keeps names, labels and refs as text', () => {
    const name = '"><script>&\u0000';
    const notes = { refs: { g: name }, labels: { g: name }, values: { g: name } };
    const drawn = drawSchematic({ circuit: oneGate('and', name), ...notes }, { symbols: 'gost' });
    const escaped = '&quot;&gt;&lt;script&gt;&amp;\uFFFD';
    expect(drawn.svg).not.toContain('<script');
    expect(drawn.svg).toContain(`data-ref="${escaped}"`);
    expect(textsOf(drawn).filter((text) => text === escaped)).toHaveLength(5);
  });

  it('takes no notes from the prototype', () => {
    const circuit = oneGate('or', 'constructor', 'toString');
    expect(drawSchematic({ circuit, refs: {}, labels: {}, values: {} }, { symbols: 'gost' })).toEqual(
      drawSchematic({ circuit }, { symbols: 'gost' }),
    );
  });

  it.each(SYMBOL_SETS)('writes only numbers as coordinates in %s', (symbols) => {
    const empty = { inputs: [], gates: [], outputs: [], flipFlops: [] };
    for (const circuit of [empty, randomNetlist(1, 0), randomNetlist(2, 40, 4)]) {
      expect(drawSchematic({ circuit }, { symbols }).svg).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
});
