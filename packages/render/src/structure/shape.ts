import { text, type StructureBlock } from '@sintez/core/derivation';
import { widthOf } from '../svg/typeset.ts';

/** Between two pins, in pixels. Heights are counted in these rows. */
export const ROW = 18;
export const SIGN_SIZE = 16;
export const LABEL_SIZE = 14;
export const PIN_SIZE = 12;
/** Before a pin: an arrowhead, and maybe a circle. */
export const STUB = 13;
export const BUBBLE = 7;

export interface Shape {
  width: number;
  rows: number;
  /** Of the fields for the names of pins. */
  left: number;
  right: number;
  /** The rows of the pins. */
  inputs: number[];
  outputs: number[];
  /** Room for the labels before it, and for the widths of buses after it. */
  before: number;
  after: number;
}

export const measure = (words: string, size: number): number => widthOf(text(words), size);

const widest = (all: readonly string[], size: number) => Math.max(0, ...all.map((own) => measure(own, size)));

function fieldOf(names: readonly string[]): number {
  const width = widest(names, PIN_SIZE);
  return width && Math.ceil(width) + 8;
}

export function shapesOf({ parts, links }: StructureBlock): Shape[] {
  return parts.map(({ role, sign, name, inputs, outputs }, part) => {
    const isPort = role === 'input' || role === 'output';
    const [left, right] = [fieldOf(inputs.map((pin) => pin.name)), fieldOf(outputs)];
    const middle = isPort
      ? measure(name, SIGN_SIZE) + 6
      : sign
        ? Math.max(measure(sign, SIGN_SIZE), measure(name, LABEL_SIZE), 14) + 10
        : 5;
    const rows = isPort ? 0 : Math.max(inputs.length, outputs.length, sign && name ? 2 : 1) + 1;
    const spread = (count: number) =>
      Array.from({ length: count }, (_, at) => Math.floor((rows - count + 1) / 2) + at);
    const labels = inputs.map(({ label, inverted }, pin) => {
      const words = label ?? links.find(({ to }) => to[0] === part && to[1] === pin)?.label;
      return STUB + (inverted ? BUBBLE : 0) + (words ? measure(words, label ? LABEL_SIZE : PIN_SIZE) + 8 : 0);
    });
    return {
      ...{ width: Math.ceil(left + middle + right), rows, left, right },
      inputs: spread(inputs.length),
      outputs: spread(outputs.length),
      before: Math.ceil(Math.max(0, ...labels)),
      after: links.some(({ from, width }) => from[0] === part && width > 1) ? 22 : 4,
    };
  });
}
