import { vectorOf } from '../boolean/specification.ts';
import { X, type Signal } from '../circuit/index.ts';
import { InputError } from '../derivation/index.ts';
import { Simulation, type Logic, type VectorTest } from '../diagram/index.ts';
import { Random } from '../search/index.ts';
import { bindTest } from '../waveforms/index.ts';
import { messages } from './messages.ts';

const MAX_EXHAUSTIVE_INPUTS = 10;
const RANDOM_ROWS = 256;
/** Each costs a run from the start. */
const MAX_REJECTED = 32;

/** A digit for each bit of the ports, in their order. `X` in `expected` is any value. */
interface Row {
  levels: string;
  /** The inputs that then go to 1 and back. */
  pulses: string;
  expected: string;
}

/** Rows that start from power-up. */
export interface Sequence {
  name: string;
  rows: Row[];
}

const bitsOf = (buses: Logic['inputs']) => buses.flatMap(({ bitNames }) => bitNames);

export function savedSequence(logic: Logic, test: VectorTest): Sequence {
  const { columns, diagnostics } = bindTest(logic, test);
  const [fault, ...more] = diagnostics.filter(({ severity }) => severity === 'error');
  if (fault) throw new InputError(fault, ...more);
  // Outputs may share a signal, so a column is placed by the names of its bits.
  const buses = new Map([...logic.inputs, ...logic.outputs].map(({ name, bitNames }) => [name, bitNames]));
  const names = columns.map(({ name }) => buses.get(name) ?? [name]);
  const [inputs, outputs] = [bitsOf(logic.inputs), bitsOf(logic.outputs)];
  const rows = test.rows.map((cells) => {
    const digits = new Map<string, string>();
    names.forEach((bits, column) => {
      const cell = cells[column]!;
      const text = /^\d+$/.test(cell) ? vectorOf(Number(cell), bits.length) : cell.repeat(bits.length);
      bits.forEach((bit, at) => digits.set(bit, text[at]!));
    });
    const marked = (digit: string) => inputs.map((bit) => +(digits.get(bit) === digit)).join('');
    return {
      levels: marked('1'),
      pulses: marked('C'),
      expected: outputs.map((bit) => digits.get(bit) ?? 'X').join(''),
    };
  });
  return { name: test.name, rows };
}

type Stimulus = Omit<Row, 'expected'>;

/** The outputs after a row; undefined if it starts an oscillation or makes a flip-flop unknown, as tools differ there. */
function answer(logic: Logic, simulation: Simulation, { levels, pulses }: Stimulus): string | undefined {
  const inputs = bitsOf(logic.inputs);
  const controls = logic.flipFlops.flatMap(({ id, clock, set, reset }) => [id, clock, set, reset]);
  const troubles = () =>
    new Set([
      ...controls.filter((signal) => simulation.read(signal) === X),
      ...(simulation.oscillation?.parts ?? []),
    ]);
  let known = troubles();
  for (const isHigh of pulses.includes('1') ? [false, true, false] : [false]) {
    inputs.forEach((bit, at) =>
      simulation.set(bit, levels[at] === '1' || (isHigh && pulses[at] === '1') ? 1 : 0),
    );
    simulation.settle();
    const now = troubles();
    if ([...now].some((trouble) => !known.has(trouble))) return undefined;
    known = now;
  }
  return logic.outputs.flatMap(({ bits }) => bits.map((bit) => '01X'[simulation.read(bit)])).join('');
}

function randomStimulus(logic: Logic, random: Random, last: string): Stimulus {
  const inputs = bitsOf(logic.inputs);
  // Loops are designed for one change at a time.
  if (logic.looped.length) {
    const flipped = random.below(inputs.length);
    const levels = [...last].map((digit, at) => (at === flipped ? 1 - Number(digit) : digit)).join('');
    return { levels, pulses: '0'.repeat(inputs.length) };
  }
  const clocks = new Set<Signal>([
    ...logic.flipFlops.map(({ clock }) => clock),
    ...logic.inputs.flatMap(({ clock, bits }) => (clock ? bits : [])),
  ]);
  // Inputs lean to 0 or to 1 for a stretch of rows, so that a reset lets a counter count.
  const levels = inputs.map((bit, at) =>
    clocks.has(bit) ? 0 : +((last[at] === '1') !== random.chance(logic.flipFlops.length ? 256 : 512)),
  );
  return {
    levels: levels.join(''),
    pulses: inputs.map((bit) => +(clocks.has(bit) && random.chance(896))).join(''),
  };
}

/** Every vector of a small circuit with no memory, or else seeded random ones, with the simulator's answers. */
export function generatedSequence(logic: Logic): Sequence {
  const width = bitsOf(logic.inputs).length;
  const zeros = '0'.repeat(width);
  const isExhaustive =
    !width || (width <= MAX_EXHAUSTIVE_INPUTS && !logic.flipFlops.length && !logic.looped.length);
  const random = new Random(1);
  const rows: Row[] = [];
  let simulation = new Simulation(logic);
  // In an HDL such flip-flops take some state or oscillate, and what follows cannot be foretold.
  const unknown = logic.flipFlops.filter(({ id }) => simulation.read(id) === X);
  if (unknown.length) {
    const parts = [...new Set(unknown.map(({ id }) => logic.owners.get(id)!))];
    throw new InputError({ severity: 'error', message: messages.unknownStart(), parts });
  }
  for (
    let rejected = 0;
    rows.length < (isExhaustive ? 2 ** width : RANDOM_ROWS) && rejected < MAX_REJECTED;
  ) {
    const stimulus =
      isExhaustive || !rows.length
        ? { levels: vectorOf(rows.length, width), pulses: zeros }
        : randomStimulus(logic, random, rows.at(-1)!.levels);
    const expected = answer(logic, simulation, stimulus);
    if (expected !== undefined) rows.push({ ...stimulus, expected });
    else {
      rejected++;
      simulation = new Simulation(logic);
      for (const row of rows) answer(logic, simulation, row);
    }
  }
  return { name: isExhaustive ? 'Every vector' : 'Random vectors', rows };
}
