import { InputError } from '@sintez/core/derivation';
import { elaborate, Simulation } from '@sintez/core/diagram';
import { identifierOf, writeTestBench, writeVerilog, writeVhdl } from '@sintez/core/hdl';
import { runVectorTest } from '@sintez/core/waveforms';
import { afterAll, describe, expect, test } from 'vitest';
import { draw, gate } from '../../packages/core/src/diagram/testing/draw.ts';
import { scratchFolder } from '../support/scratch.ts';
import {
  alone,
  LIBRARY,
  MASTER_SLAVE,
  NOR_LATCH,
  PARTS,
  randomDiagram,
  RIPPLE_COUNTER,
} from './hdl-diagrams.ts';
import { runBenches } from './hdl-tools.ts';

const SEEDS = Number(process.env.SINTEZ_HDL_SEEDS ?? 12);
const WRITERS = { verilog: writeVerilog, vhdl: writeVhdl };
const scratch = scratchFolder();
afterAll(scratch.remove);

const vectors = (columns: string, rows: string, name = 'Test') => ({
  id: name,
  name,
  columns: columns.split(' '),
  rows: rows.split(', ').map((row) => row.split(' ')),
});

const SAVED = [
  { ...NOR_LATCH, tests: [vectors('r s q nq', '0 1 1 0, 0 0 1 0, C 0 0 1, X C 1 X, 1 1 0 0')] },
  { ...MASTER_SLAVE, tests: [vectors('d c q', '1 C 1, 0 0 1, 0 1 1, 0 0 0, 1 1 0, 1 0 1')] },
  // Each test starts from power-up.
  {
    ...RIPPLE_COUNTER,
    tests: [vectors('c n', 'C 1, C 2, C 3, C 4, C 5, C 0, C 1'), vectors('c n3', '0 0, C 1', 'Два\nend')],
  },
  // Data that changes with the clock is seen.
  {
    ...alone({ kind: 'register', width: 4 }),
    tests: [vectors('i_in i_enable i_clock o_out', '9 1 1 9, 5 1 0 9, 5 1 C 5')],
  },
];

const NAMES = [
  'Вход',
  'Vkhod',
  'P<Q',
  'a',
  'A',
  'wire',
  'signal',
  'std_logic',
  'control',
  'SETTLE',
  'ns',
  'g1',
  'q1',
  '1',
  '!a',
  '__proto__',
  'x\nendmodule',
  'synthesis translate_off',
  '"; */ `x \\',
  '😀',
];

function startsKnown(diagram) {
  const logic = elaborate(diagram);
  return new Simulation(logic).readBus(logic.flipFlops.map(({ id }) => id)) !== undefined;
}

describe.each(['verilog', 'vhdl'] as const)('%s', (language) => {
  function exported(name: string, diagram, built = diagram) {
    const labels = new Map<string, string>(built.parts.map(({ id, label }) => [id, label]));
    const design = WRITERS[language](elaborate(built, LIBRARY), { name, labels });
    const bench = writeTestBench(elaborate(diagram, LIBRARY), diagram.tests, { name, language });
    return { name: identifierOf(name, language, 'circuit'), text: design + bench };
  }

  function expectToPass(diagrams, title = 'circuit') {
    const designs = diagrams.map((diagram, at) => exported(`${title} ${at}`, diagram));
    const { status, passed, remarks } = runBenches(scratch.path, language, designs);
    expect(remarks.slice(0, 10)).toEqual([]);
    expect({ status, passed: passed.sort() }).toEqual({
      status: 0,
      passed: designs.map(({ name }) => name).sort(),
    });
  }

  test('every kind of part, latches and a ripple counter agree with the simulator', () => {
    const unfinished = [
      draw({}),
      draw({ a: 'input', g: gate('and'), y: 'output', z: 'output' }, 'a > g.in0, g > y'),
    ];
    expectToPass([...PARTS.map(alone), NOR_LATCH, MASTER_SLAVE, RIPPLE_COUNTER, ...unfinished]);
  });

  test('random diagrams agree with the simulator', () => {
    const styles = [{}, { wild: true }, { loops: true }, { wild: true, loops: true }];
    const diagrams = styles.flatMap((style) =>
      Array.from({ length: SEEDS }, (_, seed) => randomDiagram(seed, style)),
    );
    expectToPass(diagrams.filter(startsKnown));
  });

  test('saved tests pass there as they do here', () => {
    for (const diagram of SAVED)
      for (const own of diagram.tests) expect(runVectorTest(elaborate(diagram), own).passed).toBe(true);
    expectToPass(SAVED);
  });

  test('any names compile', () => {
    const renamed = (shift: number) => {
      const diagram = [1, 2, 3, 4, 5, 6]
        .map((seed) => randomDiagram(seed, { wild: true, loops: true }))
        .find((own) => startsKnown(own) && elaborate(own).flipFlops.length);
      return {
        ...diagram,
        parts: diagram.parts.map((part, at) => ({ ...part, label: NAMES[(at + shift) % NAMES.length] })),
      };
    };
    expectToPass([0, 5, 10, 15].map(renamed), 'Сумматор\n№');
  });

  test('a bench fails on a wrong or an unknown output, and names the row', () => {
    const right = alone({ ...gate('or'), width: 1 });
    const open = { ...right, wires: right.wires.slice(0, -1) };
    for (const [built, got] of [
      [alone({ ...gate('xor'), width: 1 }), '0'],
      [open, 'x'],
    ]) {
      const { status, passed, remarks } = runBenches(scratch.path, language, [
        exported('module', right, built),
      ]);
      expect({ status, passed }).toEqual({ status: 1, passed: [] });
      expect(remarks.join('\n').toLowerCase()).toContain(`row 4: expected 1, got ${got}`);
    }
  });

  test('no answers are made up for flip-flops that never settle', () => {
    expect(() => exported('restless', randomDiagram(30, { wild: true }))).toThrow(/no definite state/);
  });

  test('a test that does not fit the circuit is refused', () => {
    expect(() => exported('latch', { ...NOR_LATCH, tests: [vectors('r gone', '0 0')] })).toThrow(InputError);
  });
});
