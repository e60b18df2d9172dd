import type { Netlist, Signal } from '../../circuit/circuit.ts';
import { gateLevel, inverseLevel, X, type Level } from '../../circuit/levels.ts';
import { validateVectors } from '../../multi-level/derive/reactions.ts';

/** One input vector, such as `011`, is replaced by another at once. */
export interface Transition {
  from: string;
  to: string;
}

export interface TransitionRun {
  /** By gate: its value at each tick. At tick 0 the inputs have changed, and no gate has yet. */
  traces: Map<Signal, Level[]>;
  ticks: number;
  /** The gates that change more than once. */
  hazards: Map<Signal, 'static' | 'dynamic'>;
}

/** The level of every wire on a vector of `0`, `1` and `X`, which stands for ½. */
export function ternaryLevels({ inputs, gates }: Netlist, vector: string): Map<Signal, Level> {
  const levels = new Map<Signal, Level>().set('0', 0).set('1', 1);
  inputs.forEach((input, place) => {
    const level = vector[place] === 'X' ? X : (Number(vector[place]) as Level);
    levels.set(input, level).set(`!${input}`, inverseLevel(level));
  });
  for (const { id, type, inputs: pins } of gates)
    levels.set(
      id,
      gateLevel(
        type,
        pins.map((pin) => levels.get(pin)!),
      ),
    );
  return levels;
}

/** The vector A/B, with `X` for each input that changes. */
export const transitionCube = ({ from, to }: Transition): string =>
  [...from].map((digit, place) => (digit === to[place] ? digit : 'X')).join('');

/** Asynchronous simulation: each gate takes one tick. An input's free inverse changes together with it. */
export function simulateTransition(circuit: Netlist, { from, to }: Transition): TransitionRun {
  validateVectors([from, to], circuit.inputs.length);
  const { gates } = circuit;
  const [before, levels] = [ternaryLevels(circuit, from), ternaryLevels(circuit, to)];
  const traces = new Map(gates.map(({ id }) => [id, [] as Level[]]));
  let ticks = -1;
  let next = gates.map(({ id }) => before.get(id)!);
  do {
    ticks++;
    gates.forEach(({ id }, place) => {
      levels.set(id, next[place]!);
      traces.get(id)!.push(next[place]!);
    });
    next = gates.map(({ type, inputs }) =>
      gateLevel(
        type,
        inputs.map((pin) => levels.get(pin)!),
      ),
    );
  } while (gates.some(({ id }, place) => levels.get(id) !== next[place]));

  const hazards: TransitionRun['hazards'] = new Map();
  for (const [id, trace] of traces) {
    const changes = trace.filter((level, tick) => tick && level !== trace[tick - 1]).length;
    if (changes > 1) hazards.set(id, changes % 2 ? 'dynamic' : 'static');
  }
  return { traces, ticks, hazards };
}
