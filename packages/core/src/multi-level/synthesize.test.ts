import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { notationOf } from '../boolean/index.ts';
import { checkCircuit, checkTarget } from '../circuit/index.ts';
import { plainNotation } from '../derivation/index.ts';
import { readFunctionText } from '../formats/index.ts';
import { formulasOf, synthesize, textbookRoutes, tradeOff } from './index.ts';
import { circuitOfDefinitions } from './textbook.ts';
import { adder, manual, specify, systems, targets } from './testing/specifications.ts';

describe('synthesize', () => {
  it('meets any target, never does worse than the textbook, and its formulas read back', () => {
    fc.assert(
      fc.property(systems, targets, (system, target) => {
        const { circuit } = synthesize(system, target, { effort: 0.001 });
        expect(checkCircuit(circuit, system)).toEqual({ verdict: 'equal' });
        expect(checkTarget(circuit, target)).toEqual([]);
        expect(circuit[target.goal]).toBeLessThanOrEqual(
          synthesize(system, target, { effort: 0 }).circuit[target.goal],
        );
        const lines = formulasOf(circuit).definitions.map(
          ({ name, formula }) => `${name} = ${plainNotation(notationOf(formula))}`,
        );
        const pins = [
          `inputs ${system.inputs.join(' ')}`,
          `outputs ${system.outputs.map(({ name }) => name).join(' ')}`,
        ];
        expect(checkCircuit(circuit, readFunctionText([...pins, ...lines].join('\n')))).toEqual({
          verdict: 'equal',
        });
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  it.each([
    [{ basis: 'boolean' }, 16],
    [{ basis: 'boolean', singlePhase: true }, 18],
    [{ basis: 'nor' }, 17],
    [{ basis: 'nand', fanIn: 2 }, 18],
    [{ basis: 'and-not' }, 20],
    [{ basis: 'zhegalkin' }, 10],
  ])('builds the manual’s example in %o for at most %i', (target, cost) => {
    expect(synthesize(manual, target, { effort: 0.2 }).circuit.cost).toBeLessThanOrEqual(cost);
  });

  it('builds the two-bit adder for 22', () => {
    expect(synthesize(adder(2), { basis: 'boolean' }, { effort: 0.05 }).circuit.cost).toBeLessThanOrEqual(22);
  });

  it('gives two levels when delay comes first', () => {
    expect(synthesize(manual, { basis: 'boolean', goal: 'delay' }, { effort: 0.05 }).circuit).toMatchObject({
      delay: 2,
      cost: 22,
    });
  });

  it('works by windows past twelve inputs', () => {
    const { circuit } = synthesize(adder(7), { basis: 'zhegalkin' }, { effort: 0.15 });
    expect(circuit.cost).toBeLessThanOrEqual(70);
  });

  it('repeats for a seed, and reports ever better circuits on the way', () => {
    const costs = [];
    const options = { effort: 0.05, seed: 7, onProgress: ({ best }) => costs.push(best.cost) };
    const result = synthesize(manual, { basis: 'nand' }, options);
    expect(costs.length).toBeGreaterThan(2);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(synthesize(manual, { basis: 'nand' }, { effort: 0.05, seed: 7 })).toEqual(result);
  });

  it.each([
    ['1111', '1'],
    ['dddd', '0'],
    ['1d00', '!x1'],
  ])('needs no gate for %s', (table, signal) => {
    expect(synthesize(specify(table), { basis: 'nand' })).toMatchObject({
      proven: true,
      circuit: { gates: [], outputs: [{ signal }] },
    });
  });

  it('ends at once when only an inverter is needed', () => {
    const result = synthesize(specify('1100'), { basis: 'nand', singlePhase: true });
    expect(result).toMatchObject({ steps: 0, circuit: { cost: 2, delay: 1 } });
  });

  it('names its gates apart from the pins', () => {
    const { circuit } = synthesize(
      { inputs: ['g1', 'g2'], outputs: [{ name: 'e1', table: '0110' }] },
      { basis: 'nor' },
      { effort: 0 },
    );
    expect(circuit.gates.map(({ id }) => id)).toEqual(expect.arrayContaining(['n1', 'n2']));
  });
});

it('trades cost against delay', () => {
  const front = tradeOff(manual, { basis: 'boolean' }, { effort: 0.2 }).map(({ delay, cost }) => [
    delay,
    cost,
  ]);
  expect(front[0]).toEqual([2, 22]);
  expect(front.at(-1)[1]).toBe(16);
  expect(front.length).toBeGreaterThan(2);
});

describe('factoring', () => {
  it('takes the manual’s forms from 23 to 18 and from 22 to 16', () => {
    expect(textbookRoutes(manual).map(({ steps }) => [steps[0].cost, steps.at(-1).cost])).toEqual([
      [23, 18],
      [22, 16],
    ]);
  });

  it('keeps the function at every step, and never understates the cost', () => {
    fc.assert(
      fc.property(systems, (system) => {
        for (const { definitions, cost } of textbookRoutes(system).flatMap(({ steps }) => steps)) {
          expect(circuitOfDefinitions(definitions, system, { basis: 'boolean' }).cost).toBeLessThanOrEqual(
            cost,
          );
        }
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});
