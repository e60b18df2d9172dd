import { expect, it } from 'vitest';
import { elaborate, Simulation } from '../../diagram/index.ts';
import { Random } from '../../search/index.ts';
import { buildUnit, commandOf, diagramOfUnit, Interpreter, readProgram } from '../index.ts';
import { conditionsUnder } from '../program.ts';
import { FIVE_BLOCKS, GCD, randomProgram } from '../testing/programs.ts';

const WIDE = `I[31..0], A[31..0]:, B[31..0]:, c:, z
z = (A,B,I) == 0
m{(c,A,B):=(A,B)+(I,I)} {(A,B):=(B,A)⊕(I,A)} <<GO(z;m,m)>>`;
const MANY_SOURCES = `A[7..0]:\nm${Array.from({ length: 70 }, (_, at) => `{A:=0x${at.toString(16)}}`).join('')} <<GO m>>`;
const PROGRAMS = [
  GCD,
  FIVE_BLOCKS,
  WIDE,
  MANY_SOURCES,
  'm{} <<GO m>>',
  ...[1, 2, 4, 5, 7, 8].map((seed) => randomProgram(seed, seed)),
];

it.each([...PROGRAMS.entries()])('the circuit of program %i runs as the interpreter does', (seed, text) => {
  const program = readProgram(text);
  const [unit, machine, random] = [buildUnit(program), new Interpreter(program), new Random(seed)];
  const logic = elaborate(diagramOfUnit(program), new Map());
  expect(logic.diagnostics).toEqual([]);
  const simulation = new Simulation(logic);
  const given = program.variables.filter(({ role }) => role === 'input');
  const outputs = [...program.variables.keys()].filter((at) => program.variables[at].role !== 'input');
  const clock = logic.inputs.find((bus) => bus.clock);
  const set = (bus, value) => bus && (simulation.setBus(bus.bits, value), simulation.settle());
  const read = (at) => simulation.readBus(logic.outputs[at].bits);
  for (let tick = 0; tick < 75; tick++) {
    given.forEach(({ name, width }, at) => {
      const value = (random.below(2 ** 16) * 2 ** 16 + random.below(2 ** 16)) % 2 ** width;
      machine.set(name, value);
      set(logic.inputs[at], value);
    });
    [...commandOf(unit, machine.block)].forEach((bit, at) =>
      set(logic.inputs[given.length + at], Number(bit === '1')),
    );
    const values = machine.look();
    expect(outputs.map((own, at) => (values[own] === null ? null : read(at)))).toEqual(
      outputs.map((own) => values[own]),
    );
    for (const at of conditionsUnder(program.blocks[machine.block].exit))
      expect(read(outputs.length + at)).toBe(Number(machine.watcher(program.conditions[at].value, true)()));
    set(clock, 1);
    set(clock, 0);
    machine.step();
  }
});

it('refuses a unit that no circuit document can hold', () => {
  const blocks = Array.from({ length: 1900 }, (_, at) => `{A:=(A⊕0x${at.toString(16)})&B}`);
  expect(() => diagramOfUnit(readProgram(`A[11..0]:, B[11..0]\n${blocks.join('')}`))).toThrow('5,000 parts');
});
