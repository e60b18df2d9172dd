import type { PathTable } from '../automata/machine.ts';
import type { FlipFlopType } from '../circuit/circuit.ts';
import { freePrefix } from '../circuit/names.ts';
import type { Target } from '../circuit/target.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { messages } from './messages.ts';

/** An automaton with all that has been chosen for its circuit, and the names of the circuit's signals. */
export interface Plan {
  table: PathTable;
  /** By state. */
  codes: readonly string[];
  flipFlop: FlipFlopType;
  target: Target;
  inputs: string[];
  /** The bits of `output`, then those of `mark`. */
  outputs: string[];
  /** The flip-flops. */
  memory: string[];
  /** The inputs of the first flip-flop, then those of the second, and so on. */
  excitations: string[];
  /** The signal that is 1 in each state, and then in each node. */
  places: string[];
  /** A stem for further names. */
  stem(wanted: string): string;
}

export function planOf(
  table: PathTable,
  codes: readonly string[],
  flipFlop: FlipFlopType,
  target: Target,
): Plan {
  const { input, output, mark, states, nodes } = table;
  const length = codes[0]?.length;
  const isValid =
    codes.length === states.length && codes.every((code) => /^[01]+$/.test(code) && code.length === length);
  if (!isValid || new Set(codes).size < codes.length) refuse(messages.badCodes());

  const used = new Set(['0', '1']);
  const unique = (name: string) => {
    let own = name.replace(/^!/, '¬');
    while (used.has(own)) own += '_';
    used.add(own);
    return own;
  };
  const [inputs, outputs] = [input.bits.map(unique), [...output.bits, ...mark.bits].map(unique)];
  const stem = (wanted: string) => freePrefix([wanted], [...used]);
  const bits = [...codes[0]!].map((_, at) => at + 1);
  const [register, stems] = [stem('Q'), [...flipFlop.toUpperCase()].map(stem)];
  const memory = bits.map((bit) => unique(register + bit));
  const excitations = bits.flatMap((bit) => stems.map((own) => unique(own + bit)));
  const fits = states.every(({ name }) => /^\p{L}[\p{L}\d_]*$/u.test(name) && !used.has(name));
  const other = stem('a');
  const places = [...states.map(({ name }, at) => (fits ? name : other + (at + 1))), ...nodes].map(unique);
  return { table, codes, flipFlop, target, inputs, outputs, memory, excitations, places, stem };
}

export const isOneHot = (codes: readonly string[]): boolean =>
  codes.every((code) => code.includes('1') && code.indexOf('1') === code.lastIndexOf('1'));

/** `!name` for each 0 of a cube, and `name` for each 1. */
export const literalsOf = (cube: string, names: readonly string[]): string[] =>
  names.flatMap((name, at) => (cube[at] === 'X' ? [] : cube[at] === '1' ? name : `!${name}`));
