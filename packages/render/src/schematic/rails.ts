import type { Netlist, Signal } from '@sintez/core/circuit';
import { widthOf } from '../svg/typeset.ts';
import { NAME_SIZE, nameOf, type Caption } from './captions.ts';
import { CLOCK } from './columns.ts';

const MIN_PITCH = 18;
/** Wider names are turned on end, to keep the rails close together. */
const MAX_LEVEL_NAME = 34;
/** Wide enough that an overbar cannot be taken for a line under the name before. */
const TURNED_PITCH = 27;

export interface Rails {
  /** The x of each rail, from left to right. */
  places: Map<Signal, number>;
  names: Caption[];
  top: number;
  right: number;
}

/** A rail for each source that something reads, with its inverse beside it. */
export function layOutRails(
  { inputs, flipFlops }: Netlist,
  read: ReadonlySet<Signal>,
  margin: number,
): Rails {
  const sources = [...inputs, ...flipFlops.map(({ id }) => id)].flatMap((name) => [name, `!${name}`]);
  const signals = ['0', '1', CLOCK, ...sources].filter((signal) => read.has(signal));
  const widest = Math.ceil(Math.max(0, ...signals.map((signal) => widthOf(nameOf(signal), NAME_SIZE))));
  const turned = widest > MAX_LEVEL_NAME;
  const pitch = turned ? TURNED_PITCH : Math.max(MIN_PITCH, 2 * Math.ceil(widest / 2) + 4);
  const top = margin + (turned ? widest + 6 : NAME_SIZE + 6);
  const places = new Map(signals.map((signal, at) => [signal, margin + (at + 0.5) * pitch]));
  const names = [...places].map(([signal, x]): Caption => ({
    notation: nameOf(signal),
    role: 'name',
    size: NAME_SIZE,
    ...(turned ? { x: x + 4, y: top - 5, turned } : { x, y: top - 8, anchor: 'middle' }),
  }));
  return { places, names, top, right: margin + (signals.length - 0.5) * pitch };
}
