import { diagramOf, elaborate } from '@sintez/core/diagram';
import { encodeStates } from '@sintez/core/encoding';
import { writeMachine, writeMachineBench, writeTestBench, writeVerilog, writeVhdl } from '@sintez/core/hdl';
import { synthesizeStructure } from '@sintez/core/structure';
import { afterAll, describe, expect, test } from 'vitest';
import { randomMachine, tabled } from '../../packages/core/src/automata/testing/machines.ts';
import { scratchFolder } from '../support/scratch.ts';
import { runBenches } from './hdl-tools.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

const LETTERED = tabled({
  next: [
    [2, 3, 1],
    [3, 0, 2],
    [1, 1, 3],
  ],
  outputs: [
    [1, 2, 3],
    [2, 0, 1],
    [3, 1, 2],
  ],
  marks: [1, 2, 1],
});

const NAMES = ['Ждём', 'state', 'State', 'end', '0', 'x\nendmodule', '__proto__', 'true', 'error', 'clock'];
const ODDLY_NAMED = {
  ...randomMachine(7, { states: NAMES.length }),
  input: { bits: ['clock', 'P<Q'] },
  output: { bits: ['RESET'] },
  states: NAMES.map((name) => ({ name, mark: '' })),
};

const OVERLAPPING = {
  ...randomMachine(1, { states: 2, outputs: 2 }),
  transitions: [
    { from: 0, when: '1X', to: 1, output: '1X' },
    { from: 0, when: 'X1', to: null, output: 'X1' },
    { from: 1, when: 'XX', to: 0, output: '0X' },
    { from: 1, when: '11', to: 0, output: 'X1' },
  ],
};

const MACHINES = [
  LETTERED,
  ODDLY_NAMED,
  OVERLAPPING,
  ...Array.from({ length: 8 }, (_, seed) =>
    randomMachine(seed, {
      states: 1 + seed,
      inputs: seed % 4,
      outputs: seed % 3,
      marks: seed % 2,
      open: seed > 4 ? 150 : 0,
    }),
  ),
];

describe.each(['verilog', 'vhdl'] as const)('an automaton in %s', (language) => {
  test('passes its bench, and so does its circuit on each flip-flop', () => {
    const behavioural = MACHINES.map((machine, at) => {
      const options = {
        name: `machine${at}`,
        language,
        codes: at % 2 ? encodeStates(machine, 'one-hot').codes : undefined,
      };
      return {
        name: options.name,
        text: writeMachine(machine, options) + writeMachineBench(machine, options),
      };
    });
    const structural = (['d', 't', 'rs', 'jk'] as const).map((flipFlop) => {
      const machine = randomMachine(3, { outputs: 2, marks: 1 });
      const { codes } = encodeStates(machine, 'switching');
      const logic = elaborate(diagramOf(synthesizeStructure(machine, { codes, flipFlop }).result.circuit));
      const options = { name: `on_${flipFlop}`, language };
      const write = language === 'verilog' ? writeVerilog : writeVhdl;
      return { name: options.name, text: write(logic, options) + writeTestBench(logic, [], options) };
    });
    const designs = [...behavioural, ...structural];
    const { status, passed, remarks } = runBenches(scratch.path, language, designs);
    expect({ status, remarks }).toEqual({ status: 0, remarks: [] });
    expect(passed.toSorted()).toEqual(designs.map(({ name }) => name).toSorted());
  });

  test('fails its bench if one transition is wrong', () => {
    const transitions = LETTERED.transitions.with(8, { ...LETTERED.transitions[8], to: 0 });
    const options = { name: 'wrong', language };
    const text = writeMachine({ ...LETTERED, transitions }, options) + writeMachineBench(LETTERED, options);
    const { status, remarks } = runBenches(scratch.path, language, [{ name: 'wrong', text }]);
    expect(status).toBe(1);
    expect(remarks.join()).toContain('FAIL wrong');
  });
});
