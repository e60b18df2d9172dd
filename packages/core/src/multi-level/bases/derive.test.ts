import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateFormula, notationOf } from '../../boolean/index.ts';
import { checkCircuit, checkTarget, levelsOf, measured } from '../../circuit/index.ts';
import { plainNotation, plainText } from '../../derivation/index.ts';
import { readFormula } from '../../formats/index.ts';
import { factorByIntersections } from '../factoring/factor.ts';
import {
  deriveMultiplexers,
  deriveTextbookCircuit,
  tellingVectors,
  textbookCircuit,
  textbookRoutes,
} from '../index.ts';
import { adder, manual, specify, systems, targets } from '../testing/specifications.ts';
import { withDuplicates } from './duplicate.ts';
import { toZhegalkin, zhegalkinPolynomial } from './zhegalkin.ts';

const drawings = (sections) =>
  sections.flatMap(({ blocks, sections: inner = [] }) => [
    ...blocks.filter(({ kind }) => kind === 'circuit'),
    ...drawings(inner),
  ]);
const derive = (system, target, analysis) =>
  deriveTextbookCircuit(system, textbookRoutes(system), target, analysis);
const written = (formula) => plainNotation(notationOf(formula));

describe('the textbook’s circuits', () => {
  it('are right in every drawing, and meet any target', () => {
    fc.assert(
      fc.property(systems, targets, (system, target) => {
        const { circuit, section } = derive(system, target);
        expect(checkTarget(circuit, target)).toEqual([]);
        for (const drawing of drawings([section, ...deriveMultiplexers(system, textbookRoutes(system)[0])])) {
          expect(checkCircuit(drawing.circuit, system)).toEqual({ verdict: 'equal' });
        }
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  it.each([
    [{ basis: 'boolean' }, 17],
    [{ basis: 'boolean', singlePhase: true }, 21],
    [{ basis: 'nand' }, 18],
    [{ basis: 'nor' }, 18],
    [{ basis: 'and-not' }, 21],
    [{ basis: 'or-not' }, 22],
  ])('cost no more than the manual’s in %o', (target, cost) => {
    expect(textbookCircuit(manual, textbookRoutes(manual), target).cost).toBeLessThanOrEqual(cost);
  });

  it('share parts between the outputs of the adder, and state each output’s delay', () => {
    const { circuit, section } = derive(adder(2), { basis: 'boolean' });
    expect(circuit.cost).toBeLessThanOrEqual(29);
    const delays = section.blocks.find(({ message }) => message?.key === 'multiLevel.outputDelays');
    expect(plainText(delays.message, 'en')).toContain(
      `T(f3) = ${levelsOf(circuit).get(circuit.outputs[2].signal)}τ`,
    );
  });

  it('carry the reactions to the manual’s vectors', () => {
    const { circuit, section } = derive(manual, { basis: 'nor' }, { vectors: ['01101', '10101'] });
    const { values } = drawings([section])[0];
    expect([values.x1, values['!x2'], values[circuit.outputs[0].signal]]).toEqual(['01', '01', '01']);
    expect(() => derive(manual, { basis: 'nor' }, { vectors: ['0110'] })).toThrow(
      '“0110” is no input vector here',
    );
  });
});

it('picks vectors on which each output takes both values', () => {
  const rows = tellingVectors(adder(2), 2).map((vector) => parseInt(vector, 2));
  for (const { table } of adder(2).outputs) expect(rows.map((row) => table[row]).sort()).toEqual(['0', '1']);
  expect(tellingVectors(specify('dddd'), 2)).toEqual([]);
});

it('duplicates an overloaded gate, and then the gate that feeds its copies, at the same delay', () => {
  const readers = ['a', 'b', 'c', '!a', '!b'].map((input, index) => ({
    id: `r${index}`,
    type: 'or',
    inputs: ['g2', input],
  }));
  const gates = [
    { id: 'g1', type: 'or', inputs: ['a', 'b'] },
    { id: 'g2', type: 'and', inputs: ['g1', 'c'] },
    ...readers,
  ];
  const netlist = {
    inputs: ['a', 'b', 'c'],
    outputs: readers.map(({ id }) => ({ name: id, signal: id })),
    gates,
    flipFlops: [],
  };
  const relieved = measured(withDuplicates(netlist, 2));
  expect(relieved).toMatchObject({ cost: 14 + 2 * 2 + 2, delay: 3 });
  expect(checkTarget(relieved, { basis: 'boolean', fanOut: 2 })).toEqual([]);
});

it('takes out the longest intersection first, even at a loss', () => {
  const inputs = [...'abcde'];
  const formula = readFormula('a·b·c·d ∨ a·b·c·¬e ∨ a·¬d·e ∨ ¬a·¬b', inputs);
  const steps = factorByIntersections(inputs, [{ name: 'f', formula }]);
  expect(steps.slice(1).map(({ move }) => written(move.common))).toEqual(['a·b·c', 'a']);
  expect(steps.map(({ cost }) => cost)).toEqual([17, 14, 15]);
  expect(evaluateFormula(steps.at(-1).definitions[0].formula, inputs)).toBe(evaluateFormula(formula, inputs));
});

it('sees a sum modulo 2, and writes the polynomial', () => {
  const inputs = ['x1', 'x2'];
  const [{ formula }] = toZhegalkin(
    [{ name: 'f', formula: readFormula('x1¬x2 ∨ ¬x1x2', inputs) }],
    inputs,
    true,
  );
  expect(written(formula)).toBe('x1 ⊕ x2');
  expect(written(zhegalkinPolynomial(readFormula('x1 ∨ x2', inputs), inputs))).toBe('x1 ⊕ x2 ⊕ x1x2');
});

it('puts the commonest variables on a multiplexer’s address inputs', () => {
  const [{ boxes }] = drawings(deriveMultiplexers(manual, textbookRoutes(manual)[0]));
  expect(
    Object.values(boxes)[0]
      .inputs.slice(2)
      .map(({ name, signal }) => `${name}=${signal}`),
  ).toEqual(['D2=0', expect.any(String), 'A1=x2', 'A0=x4']);
});
