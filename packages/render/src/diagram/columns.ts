import type { Wire } from '@sintez/core/diagram';
import type { Places } from '../drawing/arrange.ts';
import { GRID } from '../drawing/grid.ts';
import type { PlacedPart } from './geometry.ts';

const GAP = 4 * GRID;
const MAX_CHANNEL = 60 * GRID;

/** A quick layout of any size: a column for each depth, each in the order of what its parts read. */
export function inColumns(parts: readonly PlacedPart[], wires: readonly Wire[]): Places {
  const sources = new Map(parts.map(({ part }) => [part.id, [] as string[]]));
  const readers = new Map(parts.map(({ part }) => [part.id, [] as string[]]));
  for (const { from, to } of wires) {
    sources.get(to.part)!.push(from.part);
    readers.get(from.part)!.push(to.part);
  }
  const waits = new Map([...sources].map(([id, own]) => [id, own.length]));
  const depths = new Map<string, number>();
  // Sources come first. Any part that is left over after them is on a loop, which is cut there.
  for (const start of [...waits.keys()].sort((a, b) => Math.sign(waits.get(a)!) - Math.sign(waits.get(b)!))) {
    const ready = depths.has(start) ? [] : [start];
    for (const id of ready) {
      depths.set(id, 1 + Math.max(-1, ...sources.get(id)!.map((source) => depths.get(source) ?? -1)));
      for (const reader of readers.get(id)!)
        if (!waits.set(reader, waits.get(reader)! - 1).get(reader) && !depths.has(reader)) ready.push(reader);
    }
  }

  const last = [...depths.values()].reduce((most, depth) => Math.max(most, depth), 0);
  const columns = Array.from({ length: last + 1 }, (): PlacedPart[] => []);
  for (const placed of parts)
    columns[placed.part.kind === 'output' ? last : depths.get(placed.part.id)!]!.push(placed);
  const places: Places = new Map();
  const liked = ({ part }: PlacedPart) => {
    const heights = sources.get(part.id)!.flatMap((source) => places.get(source)?.y ?? []);
    return heights.reduce((sum, y) => sum + y, 0) / (heights.length || 1);
  };
  let x = 0;
  for (const column of columns) {
    let [y, widest] = [0, 0];
    for (const [{ part, width, height }] of column
      .map((own) => [own, liked(own)] as const)
      .sort((a, b) => a[1] - b[1])) {
      places.set(part.id, { x, y });
      [y, widest] = [y + height + GAP, Math.max(widest, width)];
    }
    x += widest + GAP + Math.min(MAX_CHANNEL, 2 * GRID * column.length);
  }
  return places;
}
