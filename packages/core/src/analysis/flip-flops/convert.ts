import { coverFormula } from '../../boolean/cube.ts';
import { vectorOf, type Specification } from '../../boolean/specification.ts';
import { FLIP_FLOP_TYPES, measured, type Circuit, type FlipFlopType } from '../../circuit/circuit.ts';
import { nextLevel, X, type Level } from '../../circuit/levels.ts';
import { DEFAULT_TARGET } from '../../circuit/target.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { circuitOfDefinitions } from '../../multi-level/textbook.ts';
import { minimize } from '../../two-level/minimize.ts';
import { ternaryLevels } from '../hazards/transition.ts';
import { messages } from './messages.ts';

export function pinNames(type: FlipFlopType): string[] {
  if (!FLIP_FLOP_TYPES.includes(type))
    refuse(messages.unknownType({ type, known: FLIP_FLOP_TYPES.join(', ') }));
  return [...type.toUpperCase()];
}

/** The next state as a function of the pins and then Q. It is undefined where the pins are forbidden. */
export function nextStateTable(type: FlipFlopType): string {
  const count = pinNames(type).length + 1;
  return Array.from({ length: 2 ** count }, (_, row) => {
    const levels = [...vectorOf(row, count)].map(Number) as Level[];
    const next = nextLevel(type, levels.at(-1)!, levels.slice(0, -1));
    return next === X ? 'd' : next;
  }).join('');
}

/** What each pin must be for the state to go from one value to another: `0`, `1`, or `d` for either. */
export function excitation(type: FlipFlopType, from: number, to: number): string {
  const table = nextStateTable(type);
  const fitting = [...table].flatMap((next, row) =>
    row % 2 === from && next === `${to}` ? vectorOf(row >> 1, type.length) : [],
  );
  return [...fitting[0]!]
    .map((digit, pin) => (fitting.every((pins) => pins[pin] === digit) ? digit : 'd'))
    .join('');
}

/** The pins of the `given` flip-flop as functions of the `wanted` one's pins and Q. */
export function excitationFunctions(wanted: FlipFlopType, given: FlipFlopType): Specification {
  const rows = [...nextStateTable(wanted)].map((next, row) =>
    next === 'd' ? 'dd' : excitation(given, row % 2, Number(next)),
  );
  if (wanted === given) refuse(messages.sameType());
  return {
    inputs: [...pinNames(wanted), 'Q'],
    outputs: pinNames(given).map((name, pin) => ({ name, table: rows.map((pins) => pins[pin]).join('') })),
  };
}

/** A circuit round one `given` flip-flop that behaves as the `wanted` one. */
export function convertFlipFlop(wanted: FlipFlopType, given: FlipFlopType): Circuit {
  const functions = excitationFunctions(wanted, given);
  const definitions = functions.outputs.map(({ name, table }) => ({
    name,
    formula: coverFormula(minimize(table).cubes, functions.inputs, 'dnf'),
  }));
  const logic = circuitOfDefinitions(definitions, functions, DEFAULT_TARGET);
  const pins = logic.outputs.map(({ signal }) => signal);
  [...nextStateTable(wanted)].forEach((next, row) => {
    const levels = ternaryLevels(logic, vectorOf(row, logic.inputs.length));
    const reached = nextLevel(
      given,
      levels.get('Q')!,
      pins.map((pin) => levels.get(pin)!),
    );
    if (next !== 'd' && next !== `${reached}`)
      throw new Error(`a converted flip-flop is wrong on row ${row}`);
  });
  return measured({
    inputs: pinNames(wanted),
    outputs: [{ name: 'Q', signal: 'Q' }],
    gates: logic.gates,
    flipFlops: [{ id: 'Q', type: given, inputs: pins, initial: 0 }],
  });
}
