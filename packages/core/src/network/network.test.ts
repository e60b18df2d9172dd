import { describe, expect, it } from 'vitest';
import { loadSolver } from '../analysis/clauses.ts';
import { compareBySat } from '../analysis/miter.ts';
import { checkCircuit, checkTarget } from '../circuit/check.ts';
import { measured } from '../circuit/circuit.ts';
import { BASES } from '../circuit/target.ts';
import { randomPla } from '../cubes/testing/plas.ts';
import { tablesOfPla } from '../formats/pla-tables.ts';
import { Budget } from '../search/budget.ts';
import { Random } from '../search/random.ts';
import { extractDivisors } from './extract.ts';
import { prove } from './prove.ts';
import { referenceOf } from './reference.ts';
import { synthesizeLarge } from './synthesize.ts';

const BOOLEAN = { basis: 'boolean' } as const;
const names = (stem, count) => Array.from({ length: count }, (_, at) => stem + at);

const targetOf = (seed) =>
  ({
    basis: BASES[seed % 6],
    singlePhase: seed % 4 < 2,
    fanIn: [undefined, 2, 3, undefined, 4][seed % 5],
    fanOut: seed % 7 < 2 ? 3 : undefined,
    goal: seed % 5 === 3 ? 'delay' : 'cost',
  }) as const;

function randomCircuit(seed, inputCount, size) {
  const random = new Random(seed);
  const inputs = names('x', inputCount);
  const signals = ['0', '1', ...inputs, ...inputs.map((name) => `!${name}`)];
  const pick = () => signals[random.below(signals.length)];
  const gates = names('g', size).map((id) => {
    const type = (['and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not', 'buf'] as const)[random.below(8)];
    const pins = Array.from({ length: type === 'not' || type === 'buf' ? 1 : 2 + random.below(2) }, pick);
    signals.push(id, id, id);
    return { id, type, inputs: pins };
  });
  return measured({
    inputs,
    gates,
    outputs: names('f', 5).map((name) => ({ name, signal: pick() })),
    flipFlops: [],
  });
}

describe('synthesizeLarge', () => {
  it('meets any PLA and any target, by tables and by SAT', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const type = (['f', 'fd', 'fr', 'fdr'] as const)[seed % 4];
      const pla = randomPla(seed, { inputs: seed % 3 ? 13 : 5, outputs: 3, cubes: 10, literals: 4, type });
      const { circuit } = await synthesizeLarge({ pla }, targetOf(seed), { effort: 0.01, seed });
      expect(checkCircuit(circuit, tablesOfPla(pla))).toEqual({ verdict: 'equal' });
      expect(checkTarget(circuit, targetOf(seed))).toEqual([]);
    }
  });

  it('keeps what any circuit computes', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const given = randomCircuit(seed, seed % 3 ? 20 : 4, 20);
      const { circuit } = await synthesizeLarge({ circuit: given }, targetOf(seed), { effort: 0.01, seed });
      expect(await compareBySat(given, circuit)).toEqual({ verdict: 'equal' });
      expect(checkTarget(circuit, targetOf(seed))).toEqual([]);
    }
  });

  it('ends on the OR of 64 separate pairs, whose complement explodes', async () => {
    const cubes = names('', 64).map((_, at) => ({
      input: '11'.padStart(2 * at + 2, 'X').padEnd(128, 'X'),
      output: '1',
    }));
    const pla = { type: 'f' as const, inputs: names('x', 128), outputs: ['f'], cubes };
    expect((await synthesizeLarge({ pla }, BOOLEAN, { effort: 0 })).circuit.cost).toBe(192);
  });

  it('reports ever cheaper circuits, repeats itself, and can be cancelled', async () => {
    const pla = randomPla(1, { inputs: 14, outputs: 3, cubes: 16, literals: 4 });
    const costs: number[] = [];
    const result = await synthesizeLarge({ pla }, BOOLEAN, {
      effort: 0.02,
      onProgress: ({ cost }) => costs.push(cost),
    });
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(costs.at(-1)).toBe(result.circuit.cost);
    expect(await synthesizeLarge({ pla }, BOOLEAN, { effort: 0.02 })).toEqual(result);
    const onProgress = ({ cost, best }) => {
      expect(best().circuit.cost).toBe(cost);
      throw new Error('cancelled');
    };
    await expect(synthesizeLarge({ pla }, BOOLEAN, { onProgress })).rejects.toThrow('cancelled');
  });

  it('refuses what is past its limits', async () => {
    const circuit = randomCircuit(1, 3, 3);
    const flipFlops = [{ id: 'q', type: 'd' as const, inputs: ['x0'], initial: 0 as const }];
    await expect(synthesizeLarge({ circuit: { ...circuit, flipFlops } }, BOOLEAN)).rejects.toThrow(
      /flip-flops/,
    );
    await expect(synthesizeLarge({ circuit: randomCircuit(1, 257, 3) }, BOOLEAN)).rejects.toThrow(
      /256 inputs/,
    );
    const pla = {
      type: 'f' as const,
      inputs: names('x', 200),
      outputs: ['f'],
      cubes: Array(1000).fill({ input: '1'.repeat(200), output: '1' }),
    };
    await expect(synthesizeLarge({ pla }, BOOLEAN)).rejects.toThrow(/201,000/);
  });
});

it('extracts a divisor together with its complement', () => {
  // With a, b, c, d as 2, 4, 6, 8: c·(a ⊕ b) and d·¬(a ⊕ b).
  const sums = [
    [
      [2, 5, 6],
      [3, 4, 6],
    ],
    [
      [2, 4, 8],
      [3, 5, 8],
    ],
  ];
  const found = extractDivisors({ inputCount: 4, sums, outputs: [10, 12] }, new Budget(1e6));
  expect(found.sums).toEqual([
    [[6, 15]],
    [[8, 14]],
    [
      [2, 4],
      [3, 5],
    ],
  ]);
});

it('finds a fault on one row in 2^30, unless that row is free', async () => {
  const inputs = names('x', 30);
  const zero = { inputs, outputs: [{ name: 'f', signal: '0' }], gates: [], flipFlops: [] };
  const newSolver = await loadSolver();
  const verdict = (output) =>
    prove(
      zero,
      referenceOf({
        pla: { type: 'fd', inputs, outputs: ['f'], cubes: [{ input: '10'.repeat(15), output }] },
      }),
      newSolver(),
    );
  expect([verdict('1'), verdict('d')]).toEqual(['different', 'equal']);
});
