import { byCubeSize, cubeContains, type Cube } from '../boolean/cube.ts';
import { vectorOf } from '../boolean/specification.ts';
import { INVERTING, type Gate, type Netlist, type Signal } from '../circuit/circuit.ts';

export const PI_LIMITS = { gates: 200, inputs: 64, cubes: 500 };

interface PiStep {
  /** The gate whose value gives way to its cover. The first step has none: it only asks for the output's value. */
  gate?: Signal;
  cubes: Cube[];
  /** Cubes that ask for both values of a signal, which is marked with `∅`. */
  deadEnds: string[];
}

export interface PiCover {
  /** The places of a step's cubes: the inputs, then the gates that the output depends on. */
  signals: Signal[];
  steps: PiStep[];
  /** Over the inputs alone. */
  cover: Cube[];
}

/** The cubes of a gate's pins that give it a value. */
function gateCover({ type, inputs: { length } }: Gate, value: number): Cube[] | undefined {
  const plain = value ^ Number(INVERTING.includes(type));
  if (type === 'xor' || type === 'xnor') {
    if (2 ** (length - 1) > PI_LIMITS.cubes) return undefined;
    const vectors = Array.from({ length: 2 ** length }, (_, row) => vectorOf(row, length));
    return vectors.filter((vector) => vector.replaceAll('0', '').length % 2 === plain);
  }
  const deciding = type === 'or' || type === 'nor' ? 1 : 0;
  if (plain !== deciding) return [`${plain}`.repeat(length)];
  return Array.from({ length }, (_, pin) => `${'X'.repeat(pin)}${plain}`.padEnd(length, 'X'));
}

function withoutAbsorbed(all: readonly Cube[]): Cube[] {
  const cubes = [...new Set(all)];
  return cubes.filter((cube) => !cubes.some((other) => other !== cube && cubeContains(other, cube)));
}

/** The input cubes on which a signal has a value, found from that signal backwards. Undefined past `PI_LIMITS`. */
export function piCover(circuit: Netlist, signal: Signal, value: 0 | 1): PiCover | undefined {
  const { inputs } = circuit;
  const needed = new Set([signal]);
  const cone = circuit.gates.toReversed().filter(({ id, inputs: pins }) => {
    if (needed.has(id)) for (const pin of pins) needed.add(pin);
    return needed.has(id);
  });
  if (cone.length > PI_LIMITS.gates || inputs.length > PI_LIMITS.inputs) return undefined;
  const signals = [...inputs, ...cone.map(({ id }) => id).reverse()];
  const places = new Map(signals.map((own, place) => [own, place]));

  /** The cube with the pins' values in place of the one at `freed`. A constant that disagrees marks that place. */
  function substituted(cube: Cube, pins: readonly Signal[], values: Cube, freed: number): string {
    const digits = [...cube];
    if (freed >= 0) digits[freed] = 'X';
    pins.forEach((pin, at) => {
      const asked = values[at]!;
      if (asked === 'X' || asked === pin) return;
      if (pin === '0' || pin === '1') return void (digits[Math.max(0, freed)] = '∅');
      const place = places.get(pin) ?? places.get(pin.slice(1))!;
      const digit = places.has(pin) ? asked : `${1 - Number(asked)}`;
      digits[place] = digits[place] === 'X' || digits[place] === digit ? digit : '∅';
    });
    return digits.join('');
  }
  const stepOf = (rows: string[]) => ({
    cubes: withoutAbsorbed(rows.filter((row) => !row.includes('∅'))),
    deadEnds: [...new Set(rows.filter((row) => row.includes('∅')))],
  });

  const steps: PiStep[] = [stepOf([substituted('X'.repeat(signals.length), [signal], `${value}`, -1)])];
  for (const gate of cone) {
    const place = places.get(gate.id)!;
    const { cubes } = steps.at(-1)!;
    if (cubes.every((cube) => cube[place] === 'X')) continue;
    const covers = [gateCover(gate, 0), gateCover(gate, 1)];
    const rows: string[] = [];
    for (const cube of cubes) {
      if (cube[place] === 'X') rows.push(cube);
      else {
        const cover = covers[Number(cube[place])];
        if (!cover) return undefined;
        rows.push(...cover.map((values) => substituted(cube, gate.inputs, values, place)));
      }
      if (rows.length > PI_LIMITS.cubes) return undefined;
    }
    steps.push({ gate: gate.id, ...stepOf(rows) });
  }
  const cover = steps.at(-1)!.cubes.map((cube) => cube.slice(0, inputs.length));
  return { signals, steps, cover: cover.sort(byCubeSize) };
}
