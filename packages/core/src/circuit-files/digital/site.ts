import type { Component } from '../drawings/component.ts';
import type { Drawing, Drive, Plan } from '../drawings/drawing.ts';
import { rotated } from '../drawings/nets.ts';
import { not } from '../gates.ts';
import type { Bits, Sheet } from '../sheet.ts';

/** One part of a Digital circuit, and what it is built with. */
export interface Site {
  part: Component;
  drawing: Drawing;
  sheet: Sheet;
  label: string;
  /** The bits at an offset, in steps of the grid, on the part as it is before it is mirrored and rotated. */
  pin(x: number, y: number, width?: number, used?: boolean): Bits;
}

export type Kinds = Record<string, (site: Site) => Plan | undefined>;

export const GRID = 20;

export function siteOf(part: Component, drawing: Drawing): Site {
  const [turns, flip] = [part.number('rotation', 0, 3, 0), part.flag('mirror') ? -1 : 1];
  return {
    part,
    drawing,
    sheet: drawing.sheet,
    label: part.text('Label'),
    pin: (x, y, width = 1, used = true) =>
      drawing.pin(part, rotated([Math.round(GRID * x), Math.round(GRID * y * flip)], turns), width, used),
  };
}

export const bitsOf = ({ part }: Site): number => part.number('Bits', 1);

/**
 * The box that most parts are drawn as: inputs down the left and outputs down the right, both given by their widths.
 * A lone output is centred. `build` gets the inputs after the inverters that the part may have on them.
 */
export function box<Name extends string>(
  { part, sheet, pin }: Site,
  inputs: Record<Name, number>,
  outputs: readonly number[],
  build: (inputs: Record<Name, Bits>) => readonly Drive[],
  length = 3,
): Plan {
  const inverted = new Set(part.text('inverterConfig').replaceAll('In ', 'In_').split('\n'));
  const entries = Object.entries<number>(inputs);
  const middle = outputs.length === 1 ? entries.length >> 1 : 0;
  const skips = outputs.length === 1 && entries.length % 2 === 0;
  const pins = entries.map(
    ([name, width], row) =>
      [name, pin(inverted.has(name) ? -1 : 0, skips && row >= middle ? row + 1 : row, width)] as const,
  );
  return {
    outputs: outputs.map((width, row) => pin(length, middle + row, width)),
    build: () =>
      build(
        Object.fromEntries(
          pins.map(([name, bits]) => [name, inverted.has(name) ? not(sheet, bits) : bits]),
        ) as Record<Name, Bits>,
      ),
  };
}

export const numbered = (
  count: number,
  nameOf: (index: number) => string,
  width: number,
): Record<string, number> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [nameOf(index), width]));
