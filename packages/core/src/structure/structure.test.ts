import { describe, expect, it } from 'vitest';
import { pathTableOf } from '../automata/machine.ts';
import { runWord } from '../automata/run.ts';
import { randomMachine } from '../automata/testing/machines.ts';
import { vectorOf } from '../boolean/specification.ts';
import { BASES } from '../circuit/target.ts';
import { LOCALES } from '../derivation/message.ts';
import { plainText } from '../derivation/localize.ts';
import { elaborate } from '../diagram/elaborate.ts';
import { diagramOf } from '../diagram/netlist.ts';
import { Simulation } from '../diagram/simulation.ts';
import { Random } from '../search/random.ts';
import { deriveOptimised, deriveStructure } from './derive/structure.ts';
import { factorDown, factorUp } from './factoring.ts';
import { Network } from './network.ts';
import { optimiseStructure } from './optimise.ts';
import { proveCircuit } from './prove.ts';
import { SAVINGS, STRUCTURES, synthesizeStructure } from './synthesize.ts';

const TYPES = ['d', 't', 'rs', 'jk'];
const binary = ({ states }, length = 3) => states.map((_, at) => vectorOf(at, length));

/** Runs the circuit in the editor's simulator, which the proof has nothing in common with. */
function expectToFollow(circuit, machine, seed) {
  const random = new Random(seed);
  const logic = elaborate(diagramOf(circuit));
  const simulation = new Simulation(logic);
  const [clock] = logic.inputs.at(-1).bits;
  const word = Array.from({ length: 25 }, () => vectorOf(random.below(8), 3));
  for (const { from, vector, output } of runWord(machine, word)) {
    simulation.setBus(circuit.inputs, parseInt(vector, 2));
    simulation.settle();
    const given = logic.outputs.map(({ bits }) => simulation.read(bits[0])).join('');
    expect(given).toMatch(new RegExp(`^${(output + machine.states[from].mark).replaceAll('X', '.')}$`));
    for (const level of [1, 0]) {
      simulation.set(clock, level);
      simulation.settle();
    }
  }
}

describe.each(STRUCTURES)('the method %s', (method) => {
  it.each(TYPES)('builds circuits on %s flip-flops that follow their automata', (flipFlop) => {
    BASES.forEach((basis, seed) => {
      const machine = randomMachine(seed + 1, {
        states: 6,
        inputs: 3,
        outputs: 2,
        marks: seed % 2,
        open: seed > 3 ? 80 : 0,
      });
      const codes = seed === 2 ? machine.states.map((_, at) => vectorOf(2 ** at, 6)) : binary(machine);
      const target = { basis, singlePhase: seed % 3 === 0, fanIn: seed === 1 ? 2 : undefined };
      const structure = synthesizeStructure(machine, {
        codes,
        flipFlop,
        method,
        target,
        savings: seed % 2 ? SAVINGS : undefined,
      });
      for (const { circuit, cost } of structure.stages) {
        expect(proveCircuit(circuit, pathTableOf(machine)).verdict).toBe('equal');
        expect(cost.logic + cost.inverters + cost.decoder + cost.memory).toBe(cost.total);
      }
      expectToFollow(structure.result.circuit, machine, seed);
    });
  });
});

it('saves what each extraction says that it gains', () => {
  const machine = randomMachine(7, { states: 4, inputs: 8, outputs: 1 });
  const { stages } = synthesizeStructure(machine, {
    codes: binary(machine),
    flipFlop: 'rs',
    savings: ['up', 'down'],
  });
  for (const at of [1, 2]) {
    const gain = stages[at].extractions.reduce((sum, own) => sum + own.gain, 0);
    expect(gain).toBeGreaterThan(0);
    expect(stages[at - 1].cost.total - stages[at].cost.total).toBeGreaterThanOrEqual(gain);
  }
});

it('takes the three sums of the text’s example down from 16 inputs to 11', () => {
  const network = new Network();
  const sums = { y1: [1, 7, 12, 14, 15, 18], y2: [1, 7, 15], y3: [1, 2, 3, 7, 12, 14, 15] };
  for (const [name, gates] of Object.entries(sums))
    network.functions.set(name, network.or(gates.map((gate) => `g${gate}`)));
  expect(factorUp(network)).toEqual([]);
  expect(factorDown(network, 'Z').reduce((sum, { gain }) => sum + gain, 0)).toBe(5);
});

it('finds a cheaper circuit, and tells of both in both languages', () => {
  const machine = randomMachine(3, { states: 5, inputs: 3, outputs: 2 });
  const structure = synthesizeStructure(machine, { codes: binary(machine), flipFlop: 'jk' });
  const found = optimiseStructure(structure, { effort: 0.03 });
  expect(found.cost.total).toBeLessThan(structure.result.cost.total);
  expectToFollow(found.circuit, machine, 1);
  const last = deriveOptimised(found, structure).blocks.at(-1);
  for (const locale of LOCALES) expect(plainText(last.message, locale)).toContain(` ${found.cost.total}.`);
  expect(deriveStructure(structure).sections.map(({ id }) => id)).toEqual([
    'structural-table',
    'equations',
    ...['pre-decoder', 'completed', 'up', 'down'].map((saving) => `saving-${saving}`),
    'control-circuit',
  ]);
});

it('refutes a wrong circuit with a word that shows it', () => {
  const machine = randomMachine(2, { inputs: 3 });
  const { circuit } = synthesizeStructure(machine, { codes: binary(machine), flipFlop: 'd' }).result;
  const last = machine.transitions.findLast(({ from }) => from === machine.transitions[0].to);
  const changed = machine.transitions.map((row) =>
    row === last ? { ...row, output: `${1 - row.output}` } : row,
  );
  const other = { ...machine, transitions: changed };
  const { word, signal } = proveCircuit(circuit, pathTableOf(other));
  expect(signal).toBe('y1');
  expect(runWord(other, word).at(-1).output).not.toBe(runWord(machine, word).at(-1).output);
});
