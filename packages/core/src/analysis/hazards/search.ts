import { byCubeSize, forEachRow, type Cube } from '../../boolean/cube.ts';
import { vectorOf } from '../../boolean/specification.ts';
import { quineCost, type Netlist } from '../../circuit/circuit.ts';
import { AND, Lines, XOR } from '../faults/lines.ts';
import type { Transition } from './transition.ts';

export const HAZARD_LIMITS = { inputs: 8, cost: 3000, outputs: 32 };

/** The function is constant on the cube, yet the circuit gives ½: any change across the cube may glitch. */
interface LogicHazard {
  cube: Cube;
  value: 0 | 1;
  /** A prime cube of that value which holds `cube`. Its term, added to the circuit, removes the hazard. */
  term: Cube;
}

export interface OutputHazards {
  output: string;
  /** Every ternary vector on which the output is ½, with `X` for ½. */
  uncertain: Cube[];
  logic: LogicHazard[];
  /** The function is equal at both ends and differs on the way, so no circuit is safe. Each pair is listed once. */
  functional: Transition[];
}

/** Levels are doubled here, so that AND is the minimum, OR the maximum, and NOT is 2 − a. */
const HALF = 1;

/** By output: its level on each ternary vector, whose number has the doubled inputs as its digits. */
function ternaryTables(circuit: Netlist): Uint8Array[] {
  const { inputCount, size, fanins, bases, inverts, signals } = new Lines(circuit);
  const ends = circuit.outputs.map(({ signal }) => signals.indexOf(signal));
  const tables = ends.map(() => new Uint8Array(3 ** inputCount));
  const levels = new Uint8Array(size);
  for (let code = 0; code < 3 ** inputCount; code++) {
    for (let input = inputCount - 1, rest = code; input >= 0; input--, rest = Math.floor(rest / 3))
      levels[input] = rest % 3;
    for (let node = inputCount; node < size; node++) {
      const base = bases[node];
      let level = base === AND ? 2 : 0;
      for (const fanin of fanins[node]!) {
        const pin = levels[fanin]!;
        if (base === XOR) level = level === HALF || pin === HALF ? HALF : level ^ pin;
        else level = base === AND ? Math.min(level, pin) : Math.max(level, pin);
      }
      levels[node] = inverts[node] ? 2 - level : level;
    }
    ends.forEach((end, output) => (tables[output]![code] = levels[end]!));
  }
  return tables;
}

/** The two ends of a cube: every `X` goes from 0 to 1. */
export const across = (cube: Cube): Transition => ({
  from: cube.replaceAll('X', '0'),
  to: cube.replaceAll('X', '1'),
});

/** Ternary simulation of every vector: all static hazards of each output. Undefined past `HAZARD_LIMITS`. */
export function findHazards(circuit: Netlist): OutputHazards[] | undefined {
  const count = circuit.inputs.length;
  const { inputs, cost, outputs } = HAZARD_LIMITS;
  if (count > inputs || quineCost(circuit) > cost || circuit.outputs.length > outputs) return undefined;
  const weights = circuit.inputs.map((_, place) => 3 ** (count - 1 - place));
  const cubes = Array.from({ length: 3 ** count }, (_, code) =>
    weights.map((weight) => '0X1'[Math.floor(code / weight) % 3]).join(''),
  );
  const vectors = Array.from({ length: 2 ** count }, (_, row) => vectorOf(row, count));
  const codes = vectors.map((vector) =>
    weights.reduce((sum, weight, at) => sum + 2 * weight * Number(vector[at]), 0),
  );

  return ternaryTables(circuit).map((levels, place) => {
    // What the function itself is on each cube. A half of a cube has one X less, so it is known in time.
    const exact = new Int8Array(levels.length).fill(-1);
    const exactOn = (code: number): number => {
      if (exact[code]! >= 0) return exact[code]!;
      const weight = weights[cubes[code]!.indexOf('X')];
      if (!weight) return (exact[code] = levels[code]!);
      const low = exactOn(code - weight);
      return (exact[code] = low === exactOn(code + weight) ? low : HALF);
    };
    const primeAround = (code: number) =>
      weights.reduce((grown, weight, at) => {
        const wider = grown + weight * (HALF - '0X1'.indexOf(cubes[grown]![at]!));
        return exactOn(wider) === HALF ? grown : wider;
      }, code);

    const found: OutputHazards = {
      output: circuit.outputs[place]!.name,
      uncertain: [],
      logic: [],
      functional: [],
    };
    cubes.forEach((cube, code) => {
      if (levels[code] !== HALF) return;
      found.uncertain.push(cube);
      if (exactOn(code) !== HALF)
        return void found.logic.push({ cube, value: exactOn(code) ? 1 : 0, term: cubes[primeAround(code)]! });
      const changing = parseInt(
        cube.replace(/./g, (digit) => (digit === 'X' ? '1' : '0')),
        2,
      );
      forEachRow(cube, (row) => {
        const other = row ^ changing;
        if (row < other && levels[codes[row]!] === levels[codes[other]!])
          found.functional.push({ from: vectors[row]!, to: vectors[other]! });
      });
    });
    found.logic.sort((a, b) => byCubeSize(b.cube, a.cube));
    return found;
  });
}
