import type { Signal } from '@sintez/core/circuit';
import { bar, symbol, text, type CircuitBlock, type Notation } from '@sintez/core/derivation';
import { widthOf, type Placement } from '../svg/typeset.ts';
import { CLOCK } from './columns.ts';

export type WireNotes = Pick<CircuitBlock, 'labels' | 'values'>;

/** Something written on the sheet. */
export interface Caption extends Placement {
  notation: Notation;
  role: 'name' | 'value';
  /** Reads upwards from its point. */
  turned?: boolean;
}

export const NAME_SIZE = 16;
const VALUE_SIZE = 12;
const GAP = 5;

export function nameOf(signal: Signal): Notation {
  if (signal === CLOCK) return symbol('C');
  if (signal === '0' || signal === '1') return text(signal);
  return signal.startsWith('!') ? bar(symbol(signal.slice(1))) : symbol(signal);
}

/** A signal may be called `constructor`. */
export const entryOf = <Entry>(
  record: Record<string, Entry> | undefined,
  signal: Signal,
): Entry | undefined => (record && Object.hasOwn(record, signal) ? record[signal] : undefined);

/** Writes a signal's name and reactions over its wire, from `x` on. Returns where they end. */
export function writeOnWire(
  captions: Caption[],
  notes: WireNotes,
  signal: Signal,
  x: number,
  y: number,
): number {
  const write = (notation: Notation, role: Caption['role'], size: number, lift: number) => {
    captions.push({ notation, role, size, x: x + GAP, y: y - lift });
    x += GAP + Math.ceil(widthOf(notation, size));
  };
  const [label, value] = [entryOf(notes.labels, signal), entryOf(notes.values, signal)];
  if (label) write(nameOf(label), 'name', NAME_SIZE - 1, 6);
  if (value) write(text(value), 'value', VALUE_SIZE, 3);
  return x;
}
