import { anyValue, meet, transitionsByState, type Machine, type Transition } from '../automata/machine.ts';
import { MAX_WORD_LENGTH, runWord } from '../automata/run.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { Random } from '../search/random.ts';
import { textOf } from './design.ts';
import { MachineDesign, type MachineOptions } from './machine-design.ts';
import { machineVerilog } from './machine-verilog.ts';
import { machineVhdl } from './machine-vhdl.ts';
import { messages } from './messages.ts';
import { benchText } from './test-bench.ts';
import type { Sequence } from './vectors.ts';

const WRITERS = { verilog: machineVerilog, vhdl: machineVhdl };

/** Behavioural code with a clock and a synchronous reset. Throws `InputError` if transitions disagree. */
export const writeMachine = (machine: Machine, options: MachineOptions): string =>
  textOf(WRITERS[options.language](new MachineDesign(machine, options), options));

/** Rows over the clock, the reset and the inputs. The walk takes the transition that it has used least. */
function walk(machine: Machine, seed: number, steps: number): Sequence['rows'] {
  const { input, output, mark, states, initial } = machine;
  const random = new Random(seed);
  const leaving = transitionsByState(machine);
  const uses = new Map<Transition, number>();
  const usesOf = (row: Transition) => uses.get(row) ?? 0;
  const vectorIn = (cube: string) =>
    input.letters
      ? random.shuffle(input.letters.filter(({ code }) => meet(cube, code) !== undefined))[0]?.code
      : cube.replaceAll('X', () => String(random.below(2)));

  const zeros = '0'.repeat(input.bits.length);
  const tick = (levels: string) => ({
    levels,
    pulses: `10${zeros}`,
    expected: anyValue(output) + anyValue(mark),
  });
  const rows = [tick(`01${zeros}`)];
  let [state, stale] = [initial, 0];
  for (let step = 0; step < steps; step++) {
    const transitions = leaving[state]!;
    const [row] = random.shuffle([...transitions]).sort((a, b) => usesOf(a) - usesOf(b));
    const vector = (row && vectorIn(row.when)) ?? zeros;
    const done = runWord({ ...machine, transitions, initial: state }, [vector])[0]!;
    stale = row && !uses.has(row) ? 0 : stale + 1;
    if (row) uses.set(row, usesOf(row) + 1);
    // Mealy's outputs are read before the edge, in a row of their own.
    rows.push({ levels: `00${vector}`, pulses: `00${zeros}`, expected: done.output + states[state]!.mark });
    // A walk that has long met nothing new may be caught in a part of the graph with no way out.
    if (done.to === null || stale > 2 * states.length) {
      rows.push(tick(`01${vector}`));
      [state, stale] = [initial, 0];
    } else {
      rows.push(tick(`00${vector}`));
      state = done.to;
    }
  }
  return rows;
}

/** A self-checking bench, `NAME_tb`, for `writeMachine` of the same `name`. It checks only what the automaton gives. */
export function writeMachineBench(
  machine: Machine,
  options: MachineOptions & { seed?: number; steps?: number },
): string {
  const { seed = 1, steps = Math.min(2000, 32 + 4 * machine.transitions.length) } = options;
  if (steps > MAX_WORD_LENGTH) refuse(messages.longWalk({ most: MAX_WORD_LENGTH }));
  return benchText(new MachineDesign(machine, options), options.language, {
    sequences: [{ name: `A walk of ${steps} steps from the seed ${seed}`, rows: walk(machine, seed, steps) }],
    late: `10${'0'.repeat(machine.input.bits.length)}`,
  });
}
