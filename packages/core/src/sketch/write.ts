import { MAX_BITS, meet, modelOf, type Channel, type Machine } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { excerpt } from '../formats/text.ts';
import { isWritable } from './formulas.ts';
import { messages } from './messages.ts';
import {
  MAX_LETTERS,
  MAX_NAME_LENGTH,
  MAX_SKETCH_ARCS,
  MAX_SKETCH_STATES,
  MAX_TEXT_LENGTH,
  type Sketch,
  type SketchArc,
} from './sketch.ts';

/** Past this many signals, a string of bits is easier to read than their names. */
const MAX_NAMED = 8;

/** Refuses a sketch that the editor cannot hold. */
export function checkSketchSize({ settings, states, arcs }: Sketch): void {
  if (states.length > MAX_SKETCH_STATES || arcs.length > MAX_SKETCH_ARCS)
    refuse(messages.tooLargeToDraw({ states: MAX_SKETCH_STATES, arcs: MAX_SKETCH_ARCS }));
  const check = (text: string, most: number) =>
    text.length > most && refuse(messages.tooLong({ text: excerpt(text), most }));
  for (const names of [settings.inputs, settings.outputs, settings.marks]) {
    const most = settings.over === 'bits' ? MAX_BITS : MAX_LETTERS;
    if (names.length > most) refuse(messages.tooManyNames({ count: names.length, most }));
    for (const name of names) check(name, MAX_NAME_LENGTH);
  }
  for (const { name } of states) check(name, MAX_NAME_LENGTH);
  for (const { mark } of states) check(mark, MAX_TEXT_LENGTH);
  for (const { condition, output } of arcs)
    for (const text of [condition, output]) check(text, MAX_TEXT_LENGTH);
}

const dashed = (cube: Cube) => cube.replaceAll('X', '-');

function bitWriter({ bits }: Channel) {
  const canName = bits.every(isWritable);
  const isNamed = (cube: Cube, signs: RegExp) => canName && (cube.match(signs)?.length ?? 0) <= MAX_NAMED;
  return {
    condition(cube: Cube): string {
      if (!isNamed(cube, /[01]/g)) return dashed(cube);
      return (
        bits
          .flatMap((name, at) => (cube[at] === 'X' ? [] : cube[at] === '1' ? name : `¬${name}`))
          .join('·') || '1'
      );
    },
    output(cube: Cube): string {
      if (/^X+$/.test(cube)) return '*';
      if (cube.includes('X') || !isNamed(cube, /1/g)) return dashed(cube);
      return bits.filter((_, at) => cube[at] === '1').join(', ');
    },
  };
}

function letterWriter({ letters = [] }: Channel) {
  const names = new Map(letters.map(({ name, code }) => [code, name]));
  return {
    condition: (cube: Cube): string =>
      names.get(cube) ??
      letters.flatMap(({ name, code }) => (meet(code, cube) === undefined ? [] : name)).join(', '),
    output: (cube: Cube): string => names.get(cube) ?? '',
  };
}

/** Every state stands at the origin. A machine that mixes letters with bits is written over bits. */
export function sketchOfAnySize(machine: Machine): Sketch {
  const channels = [machine.input, machine.output, machine.mark];
  const isAbstract =
    !!machine.input.letters && channels.every(({ letters, bits }) => letters ?? !bits.length);
  const [input, output, mark] = channels.map((channel) => ({
    ...(isAbstract ? letterWriter : bitWriter)(channel),
    names: isAbstract ? (channel.letters ?? []).map(({ name }) => name) : channel.bits,
  }));
  const arcs = new Map<string, SketchArc>();
  machine.transitions.forEach(({ from, to, when, output: value }, place) => {
    const key = isAbstract ? `${from} ${to} ${value}` : String(place);
    const [condition, twin] = [input!.condition(when), arcs.get(key)];
    if (twin) twin.condition += `, ${condition}`;
    else
      arcs.set(key, {
        id: `t${place}`,
        from: `s${from}`,
        to: to === null ? null : `s${to}`,
        condition,
        output: output!.output(value),
      });
  });
  return {
    settings: {
      model: modelOf(machine),
      over: isAbstract ? 'letters' : 'bits',
      inputs: input!.names,
      outputs: output!.names,
      marks: mark!.names,
      initial: `s${machine.initial}`,
    },
    states: machine.states.map((state, place) => ({
      id: `s${place}`,
      name: state.name,
      mark: mark!.output(state.mark),
      x: 0,
      y: 0,
    })),
    arcs: [...arcs.values()],
  };
}

/** It throws `InputError` if the editor cannot hold the machine. */
export function sketchOf(machine: Machine): Sketch {
  const sketch = sketchOfAnySize(machine);
  checkSketchSize(sketch);
  return sketch;
}
