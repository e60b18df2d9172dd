import { symbol, text, type Notation } from '@sintez/core/derivation';
import { pinsOf, type Library, type Part, type Pin, type Pins } from '@sintez/core/diagram';
import { GRID, roundedUp, type Rectangle } from '../drawing/grid.ts';
import type { Point } from '../svg/markup.ts';
import { widthOf } from '../svg/typeset.ts';

const PITCH = 2 * GRID;
/** The lead between a body and its pin. */
export const LEAD = GRID;
export const NAME_SIZE = 16;
export const PIN_SIZE = 12;
export const SIGN_SIZE = 14;
const MAX_TITLE = 24;

export interface PlacedPin extends Pin {
  /** From the part's top left corner. */
  at: Point;
}

/** The room that a part takes, the same in both sets of symbols. */
export interface Shape {
  width: number;
  height: number;
  inputs: PlacedPin[];
  outputs: PlacedPin[];
  /** Of a port or a constant: where its value is written. */
  lamp?: Rectangle;
  /** A port's name, or what is written in the middle of a box. */
  title?: Notation;
  /** Of a box: the widths of the fields that hold its pins' names. */
  fields?: [left: number, right: number];
}

const SIGNS: Partial<Record<Part['kind'], string>> = {
  'flip-flop': 'T',
  multiplexer: 'MUX',
  decoder: 'DC',
  register: 'RG',
  counter: 'CT',
  adder: 'SM',
  rom: 'ROM',
};

const shortened = (title: string) => {
  const letters = [...title];
  return letters.length > MAX_TITLE ? `${letters.slice(0, MAX_TITLE - 1).join('')}…` : title;
};

/** Evenly about the middle of a side. */
const spread = (pins: readonly Pin[], x: number, height: number): PlacedPin[] =>
  pins.map((pin, place) => ({ ...pin, at: [x, height / 2 + (place - (pins.length - 1) / 2) * PITCH] }));

function sized({ inputs, outputs }: Pins, width: number, least: number): Shape {
  const height = PITCH * Math.max(least, inputs.length, outputs.length);
  return { width, height, inputs: spread(inputs, 0, height), outputs: spread(outputs, width, height) };
}

function terminal(part: Part, pins: Pins, name: string): Shape {
  const bits = 'width' in part ? part.width : 1;
  const lampWidth = roundedUp(8 + 8 * String(2 ** bits - 1).length);
  const title = part.kind === 'constant' ? undefined : symbol(shortened(name));
  const nameWidth = title ? roundedUp(widthOf(title, NAME_SIZE) + 6) : 0;
  const lead = pins.outputs.length > 1 ? 2 * LEAD : LEAD;
  const shape = sized(pins, nameWidth + lampWidth + lead, 1);
  const x = part.kind === 'output' ? lead : nameWidth;
  return { ...shape, title, lamp: { x, y: 0, width: lampWidth, height: PITCH } };
}

function fieldWidth(pins: readonly Pin[]): number {
  const widths = pins.map(({ name, clock }) => (name ? widthOf(text(name), PIN_SIZE) + (clock ? 15 : 8) : 0));
  return Math.ceil(Math.max(0, ...widths));
}

/** `name` is a port's own name, from `portsOf`. */
export function shapeOf(part: Part, library: Library, name = part.label): Shape {
  const pins = pinsOf(part, library);
  switch (part.kind) {
    case 'input':
    case 'clock':
    case 'output':
    case 'constant':
      return terminal(part, pins, name);
    case 'gate':
      return sized(pins, 60, 2);
    case 'splitter':
    case 'joiner':
      return sized(pins, 50, 1);
    default: {
      const sign =
        part.kind === 'subcircuit' ? (library.get(part.document)?.title ?? '?') : SIGNS[part.kind]!;
      const title = text(shortened(sign));
      const fields: [number, number] = [fieldWidth(pins.inputs), fieldWidth(pins.outputs)];
      const width = roundedUp(fields[0] + fields[1] + widthOf(title, SIGN_SIZE) + 10) + 2 * LEAD;
      return { ...sized(pins, width, 2), title, fields };
    }
  }
}
