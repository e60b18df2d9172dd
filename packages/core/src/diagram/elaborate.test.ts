import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkCircuit, signalTables } from '../circuit/index.ts';
import { plainText } from '../derivation/index.ts';
import { synthesize } from '../multi-level/index.ts';
import { systems, targets } from '../multi-level/testing/specifications.ts';
import { combinationalCircuit, diagramOf, elaborate, figuresOf, synchronousCircuit } from './index.ts';
import { draw, gate } from './testing/draw.ts';

const bus = (kind, width) => ({ kind, width });
const problems = (...given) =>
  elaborate(...given).diagnostics.map(({ message, parts }) => [plainText(message, 'en'), parts]);

/** The number on the outputs, for each number on the inputs. */
function numbers(diagram, library) {
  const circuit = combinationalCircuit(elaborate(diagram, library));
  const tables = signalTables(
    circuit,
    circuit.outputs.map(({ signal }) => signal),
  );
  return [...tables[0]].map((_, row) => parseInt(tables.map((table) => table[row]).join(''), 2));
}
const rows = (count, value) => Array.from({ length: count }, (_, row) => value(row));

const half = draw(
  { a: 'input', b: 'input', x: gate('xor'), n: gate('and'), c: 'output', s: 'output' },
  'a > x.in0, b > x.in1, a > n.in0, b > n.in1, n > c, x > s',
);
const uses = (document) =>
  draw(
    { p: 'input', q: 'input', h: { kind: 'subcircuit', document }, f: 'output' },
    'p > h.a, q.inverse > h.b, h.c > f',
  );

describe('parts', () => {
  it('adds', () => {
    const parts = {
      a: bus('input', 3),
      b: bus('input', 3),
      i: 'input',
      u: bus('adder', 3),
      c: 'output',
      s: bus('output', 3),
    };
    expect(numbers(draw(parts, 'a > u.a, b > u.b, i > u.carry-in, u.carry > c, u > s'))).toEqual(
      rows(128, (row) => (row >> 4) + ((row >> 1) & 7) + (row & 1)),
    );
  });

  it('splits, selects and joins, top bit first', () => {
    const parts = {
      a: bus('input', 5),
      s: { kind: 'splitter', widths: [1, 2, 2] },
      m: { kind: 'multiplexer', select: 1, width: 2 },
      j: { kind: 'joiner', widths: [2, 1] },
      y: bus('output', 3),
    };
    const wires =
      'a > s, s.out0 > m.address, s.out1 > m.in0, s.out2 > m.in1, m > j.in0, s.out0 > j.in1, j > y';
    expect(numbers(draw(parts, wires))).toEqual(
      rows(32, (row) => (row < 16 ? 2 * (row >> 2) : 2 * (row & 3) + 1)),
    );
  });

  it('decodes, and reads a ROM', () => {
    const parts = {
      a: bus('input', 2),
      d: { kind: 'decoder', select: 2 },
      r: { kind: 'rom', address: 2, width: 3, words: [5, 0, 3] },
      y: 'output',
      w: bus('output', 3),
    };
    expect(numbers(draw(parts, 'a > d.address, a > r.address, d.out2 > y, r > w'))).toEqual([5, 0, 8 + 3, 0]);
  });

  it('builds a subcircuit, whose unused inverses cost nothing', () => {
    const library = new Map([['half', { title: 'Half', diagram: half }]]);
    expect(numbers(uses('half'), library)).toEqual([0, 0, 1, 0]);
    const deep = draw(
      { p: 'input', n: gate('not'), h: { kind: 'subcircuit', document: 'half' }, f: 'output' },
      'p > n.in0, n > h.a, p > h.b, h.s > f',
    );
    expect(figuresOf(elaborate(deep, library))).toEqual({ cost: 5, delay: 2 });
  });
});

describe('diagnostics', () => {
  it('name open inputs and unequal widths, with their parts', () => {
    expect(problems(draw({ a: bus('input', 2), g: gate('and', 3) }, 'a > g.in0'))).toEqual([
      ['A wire joins pins of different widths: Input “a” gives 2 bits, and AND “g” takes 1.', ['a', 'g']],
      ['AND “g”: 2 inputs are not connected.', ['g']],
    ]);
  });

  it('find a subcircuit that contains itself, is gone, or has lost a pin', () => {
    const library = new Map([
      ['me', { title: 'Me', diagram: uses('you') }],
      ['you', { title: 'You', diagram: uses('me') }],
    ]);
    expect(problems(uses('you'), library, 'me').flat()).toContainEqual(
      'The subcircuit “Me” contains itself.',
    );
    const alone = draw({ h: { kind: 'subcircuit', document: 'me' } });
    expect(problems(alone, new Map([['me', { title: 'Me', diagram: alone }]]), 'me')).toEqual([
      ['The subcircuit “Me” contains itself.', ['h']],
    ]);
    expect(problems(uses('gone')).flat()).toEqual(
      expect.arrayContaining([
        'The document of this subcircuit is not in the project.',
        expect.stringContaining('no longer there'),
      ]),
    );
  });

  it('stop subcircuits that double at every level', () => {
    const twice = (document) =>
      draw({ a: { kind: 'subcircuit', document }, b: { kind: 'subcircuit', document } });
    const library = new Map(rows(30, (level) => [`${level}`, { title: '', diagram: twice(`${level + 1}`) }]));
    expect(problems(twice('0'), library)[0][0]).toContain('more than 400,000');
  });

  it('find wires in a circle', () => {
    expect(problems(draw({ j: { kind: 'joiner', widths: [1] } }, 'j > j.in0'))[0]).toEqual([
      expect.stringContaining('circle'),
      ['j'],
    ]);
  });

  it('keep names apart from each other and from the constants', () => {
    const named = (kind, label) => ({ kind, label });
    const { inputs } = elaborate(
      draw({
        a: named('input', '1'),
        b: named('input', '!c'),
        c: named('input', 'c'),
        d: named('input', 'c'),
        e: named('input', ''),
      }),
    );
    expect(inputs.flatMap(({ bits }) => bits)).toEqual(['1_', '¬c', 'c', 'c_2', 'x1']);
  });
});

it('gives back any synthesised circuit from its diagram', () => {
  fc.assert(
    fc.property(systems, targets, (system, target) => {
      const { circuit } = synthesize(system, target, { effort: 0 });
      const again = combinationalCircuit(elaborate(diagramOf(circuit)));
      expect([again.inputs, again.cost, again.delay]).toEqual([circuit.inputs, circuit.cost, circuit.delay]);
      expect(checkCircuit(again, system)).toEqual({ verdict: 'equal' });
    }),
    { seed: 5, numRuns: 30 },
  );
});

it('leaves one plain clock implicit, and refuses a ripple', () => {
  const parts = {
    k: 'clock',
    t: 'input',
    a: { kind: 'flip-flop', type: 't' },
    b: { kind: 'flip-flop', type: 't' },
    y: 'output',
  };
  const wires = 't > a.t, a > b.t, k > a.clock, b > y';
  expect(synchronousCircuit(elaborate(draw(parts, `${wires}, k > b.clock`)))).toMatchObject({
    inputs: ['t'],
    flipFlops: { length: 2 },
  });
  expect(() => synchronousCircuit(elaborate(draw(parts, `${wires}, a > b.clock`)))).toThrow('one clock');
});
