import type { Component } from '../drawings/component.ts';
import type { Drawing, Plan } from '../drawings/drawing.ts';
import type { Point } from '../drawings/nets.ts';
import type { Bits, Sheet } from '../sheet.ts';

/** Anticlockwise. */
export const FACINGS = ['east', 'north', 'west', 'south'] as const;
export type Facing = (typeof FACINGS)[number];

/** One part of a Logisim circuit, and what it is built with. */
export interface Site {
  part: Component;
  drawing: Drawing;
  sheet: Sheet;
  label: string;
  facing: Facing;
  /** Saved by Logisim-evolution, which changed some shapes and defaults. */
  isEvolution: boolean;
  /** Saved before Logisim 2.6.4, when splitters had one shape. */
  isEarly: boolean;
  /** The bits at an offset from the part's origin. */
  pin(offset: Point, width?: number): Bits;
  given: Drawing['given'];
}

export type Kinds = Record<string, (site: Site) => Plan | undefined>;

export const isUpright = (facing: Facing): boolean => facing === 'north' || facing === 'south';

/** A gate or a plexer is not rotated: whichever way it faces, its first pin is the top or the left one. */
export const turned = (facing: Facing, x: number, y: number): Point =>
  (({ east: [x, y], west: [-x, y], north: [y, -x], south: [y, x] }) as const)[facing];
