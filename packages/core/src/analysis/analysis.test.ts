import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cubeContains } from '../boolean/cube.ts';
import { FLIP_FLOP_TYPES } from '../circuit/circuit.ts';
import { InputError, LOCALES, plainText } from '../derivation/index.ts';
import * as analysis from './index.ts';
import { circuitOf, circuits, respond, SEEDED, vectorsOf } from './testing/circuits.ts';

const { deriveAnalysis, findHazards, piCover, simulateTransition, ternaryLevels } = analysis;
const selector = circuitOf('a b c', 'g1 not a, g2 and a b, g3 and g1 c, g4 or g2 g3');
const contentsOf = (block) =>
  [
    block.message,
    block.formula,
    block.caption,
    ...(block.columns ?? []).map(({ title }) => title),
    ...(block.rows ?? []).flatMap(({ cells }) => cells),
  ].filter(Boolean);
const textOf = ({ sections }, locale = 'en') =>
  sections
    .flatMap(({ title, blocks }) => [title, ...blocks.flatMap(contentsOf)])
    .map((content) => plainText(content, locale))
    .join('\n');

test('an inverted input costs 2 in the second count', () => {
  const { levels, ...figures } = analysis.structureOf(
    circuitOf('a b c', 'g1 and !a b, g2 and !a !c, g3 or g1 g2'),
  );
  expect(figures).toEqual({ rank: 2, cost: 6, costWithInverses: 9 });
  expect([...levels.values()]).toEqual([1, 1, 2]);
});

describe('the π-algorithm', () => {
  test.each([
    ['and a b', ['11'], ['0X', 'X0']],
    ['nor a b', ['00'], ['1X', 'X1']],
    ['xor a b', ['01', '10'], ['00', '11']],
  ])('gives the textbook covers of %s', (gate, ones, zeros) => {
    expect([1, 0].map((value) => piCover(circuitOf('a b', `g ${gate}`), 'g', value).cover)).toEqual([
      ones,
      zeros,
    ]);
  });

  test('meets only a dead end in a constant', () => {
    const { cover, steps } = piCover(circuitOf('x', 'g1 not x, g2 and x g1'), 'g2', 1);
    expect([cover, steps.at(-1).deadEnds]).toEqual([[], ['∅XX']]);
  });

  test('covers exactly the rows of each value, as the truth table has them', () => {
    fc.assert(
      fc.property(circuits, (circuit) => {
        const { outputs } = analysis.tableOfCircuit(circuit);
        circuit.outputs.forEach(({ signal }, place) => {
          const table = vectorsOf(circuit)
            .map((vector) => respond(circuit, vector)[place])
            .join('');
          expect(outputs[place].table).toBe(table);
          for (const value of [0, 1]) {
            const { cover } = piCover(circuit, signal, value);
            const covered = vectorsOf(circuit).map((vector) =>
              cover.some((cube) => cubeContains(cube, vector)) ? value : 1 - value,
            );
            expect(covered.join('')).toBe(table);
          }
        });
      }),
      SEEDED,
    );
  });
});

describe('hazards', () => {
  test('x and its late inverse give the textbook’s false 1, on a rise only', () => {
    const circuit = circuitOf('x', 'g1 not x, g2 and x g1');
    const { traces, hazards } = simulateTransition(circuit, { from: '0', to: '1' });
    expect([traces.get('g2'), [...hazards]]).toEqual([[0, 1, 0], [['g2', 'static']]]);
    expect(simulateTransition(circuit, { from: '1', to: '0' }).hazards.size).toBe(0);
  });

  test('three paths of different lengths give a dynamic hazard', () => {
    const circuit = circuitOf('x', 'g1 buf x, g2 buf g1, g3 xor x g1 g2');
    const { traces, hazards } = simulateTransition(circuit, { from: '0', to: '1' });
    expect([traces.get('g3'), hazards.get('g3')]).toEqual([[0, 1, 0, 1], 'dynamic']);
  });

  test('a selector needs its consensus term, and is shown on the transition that glitches', () => {
    expect(findHazards(selector)[0].logic).toEqual([{ cube: 'X11', value: 1, term: 'X11' }]);
    expect(analysis.tellingTransition(selector)).toEqual({ from: '111', to: '011' });
    expect(textOf(deriveAnalysis(selector, { methods: ['hazards'] }))).toContain('f ∨ b·c');
  });

  test('the search agrees with trying every pair of vectors, and holds every static glitch', () => {
    fc.assert(
      fc.property(circuits, (circuit) => {
        const [{ logic, functional }] = findHazards(circuit);
        const [vectors, { signal }] = [vectorsOf(circuit), circuit.outputs[0]];
        const f = new Map(vectors.map((vector) => [vector, respond(circuit, vector)[0]]));
        const expected = { logic: new Set(), functional: new Set() };
        for (const from of vectors)
          for (const to of vectors.filter((other) => other > from && f.get(other) === f.get(from))) {
            const cube = [...from].map((digit, at) => (digit === to[at] ? digit : 'X')).join('');
            if (vectors.some((way) => cubeContains(cube, way) && f.get(way) !== f.get(from)))
              expected.functional.add(from + to);
            else if (ternaryLevels(circuit, cube).get(signal) === 2) expected.logic.add(cube);
            else expect(simulateTransition(circuit, { from, to }).hazards.has(signal)).toBe(false);
          }
        expect({
          logic: new Set(logic.map(({ cube }) => cube)),
          functional: new Set(functional.map(({ from, to }) => from + to)),
        }).toEqual(expected);
      }),
      SEEDED,
    );
  });

  test('adding the terms keeps the function and leaves no logic hazard', () => {
    fc.assert(
      fc.property(circuits, (circuit) => {
        const gates = [...circuit.gates];
        let { signal } = circuit.outputs[0];
        findHazards(circuit)[0].logic.forEach(({ term, value }, place) => {
          const letters = circuit.inputs.flatMap((input, at) =>
            term[at] === 'X' ? [] : term[at] === `${value}` ? input : `!${input}`,
          );
          gates.push({ id: `t${place}`, type: value ? 'and' : 'or', inputs: [`${value}`, ...letters] });
          gates.push({ id: `u${place}`, type: value ? 'or' : 'and', inputs: [signal, `t${place}`] });
          signal = `u${place}`;
        });
        const cured = { ...circuit, gates, outputs: [{ name: 'f', signal }] };
        expect(findHazards(cured)[0].logic).toEqual([]);
        for (const vector of vectorsOf(circuit))
          expect(respond(cured, vector)).toBe(respond(circuit, vector)[0]);
      }),
      SEEDED,
    );
  });
});

describe('the derivation', () => {
  test('reads in both languages for any circuit, with whole tables', () => {
    fc.assert(
      fc.property(circuits, (circuit) => {
        const derivation = deriveAnalysis(circuit, { vectors: vectorsOf(circuit).slice(-2) });
        for (const locale of LOCALES) expect(textOf(derivation, locale)).not.toMatch(/undefined|NaN/);
        for (const { columns, rows = [] } of derivation.sections.flatMap(({ blocks }) => blocks))
          expect(rows.every(({ cells }) => cells.length === columns.length)).toBe(true);
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test('says which limits a large circuit is past, and generates its test', async () => {
    const inputs = Array.from({ length: 24 }, (_, place) => `x${place}`).join(' ');
    const wide = circuitOf(inputs, `g xor ${inputs}`);
    const text = textOf(await analysis.deriveFullAnalysis(wide));
    for (const words of [
      'shown for up to 8 inputs',
      'is not built',
      'every ternary vector',
      'detects 50 of the 50',
    ])
      expect(text).toContain(words);
    expect(() => analysis.tableOfCircuit(wide)).toThrow('at most 20');
  });

  test.each([{ vectors: ['01'] }, { transition: { from: '011', to: '0x1' } }, { methods: ['constructor'] }])(
    'refuses %j',
    (options) => {
      expect(() => deriveAnalysis(selector, options)).toThrow(InputError);
    },
  );
});

describe('flip-flops', () => {
  test.each([
    ['d', '0 1 0 1'],
    ['t', '0 1 1 0'],
    ['rs', 'd0 01 10 0d'],
    ['jk', '0d 1d d1 d0'],
  ])('%s has the textbook’s excitation table', (type, table) => {
    expect([0, 1, 2, 3].map((row) => analysis.excitation(type, row >> 1, row & 1)).join(' ')).toBe(table);
    expect(textOf(analysis.deriveFlipFlop(type), 'ru')).toContain('Q′ = ');
  });

  test.each([
    ['t', 'jk', 'J = T\nK = T'],
    ['d', 'jk', 'J = D\nK = ¬D'],
    ['jk', 'rs', 'R = K·Q\nS = J·¬Q'],
  ])('%s is made from %s', (wanted, given, equations) => {
    expect(textOf(analysis.deriveFlipFlopConversion(wanted, given))).toContain(equations);
  });

  test('every kind is made from every other, and from no unknown one', () => {
    for (const wanted of FLIP_FLOP_TYPES)
      for (const given of FLIP_FLOP_TYPES.filter((type) => type !== wanted))
        expect(analysis.convertFlipFlop(wanted, given).flipFlops).toMatchObject([{ type: given }]);
    expect(() => analysis.convertFlipFlop('d', 'd')).toThrow('two different');
    expect(() => analysis.convertFlipFlop('d', 'sr')).toThrow('no flip-flop');
  });
});
