import { groupBy } from '@sintez/core/collections';
import type { StructureBlock, StructureLink } from '@sintez/core/derivation';
import type { Rectangle } from '../drawing/grid.ts';
import { routeChannel, type Connection } from '../schematic/channel.ts';
import type { Point } from '../svg/markup.ts';
import { columnsOf, netOf } from './layers.ts';
import { placeItems, type Hop, type Item } from './place.ts';
import { ROW, shapesOf, type Shape } from './shape.ts';

const TRACK = 10;

export interface StructureLayout {
  boxes: (Rectangle & { shape: Shape })[];
  /** By link: from its output pin to its input pin. */
  routes: Point[][];
}

/** One turn of a link. Channel n lies before column n. */
interface Turn {
  channel: number;
  entry: number;
  exit: number;
}

/** The hops of each link that runs forward. Links of one net share the wire through a column. */
function hopsOf({ links }: StructureBlock, shapes: readonly Shape[], items: Item[]): Hop[][] {
  const wires = new Map<string, number>();
  return links.map((link) => {
    const net = netOf(link);
    const [first, last] = [items[link.from[0]]!.column, items[link.to[0]]!.column];
    if (last <= first) return [];
    const ends: Hop['from'][] = [[link.from[0], shapes[link.from[0]]!.outputs[link.from[1]]!]];
    for (let column = first + 1; column < last; column++) {
      const key = `${net} ${column}`;
      if (!wires.has(key)) wires.set(key, items.push({ column, rows: 0 }) - 1);
      ends.push([wires.get(key)!, 0]);
    }
    ends.push([link.to[0], shapes[link.to[0]]!.inputs[link.to[1]]!]);
    return ends.slice(1).map((to, at) => ({ net, from: ends[at]!, to }));
  });
}

/** Boxes in columns from left to right. Links turn only between columns, and feedback runs above or below them. */
export function layOutStructure(block: StructureBlock): StructureLayout {
  const { parts, links } = block;
  if (!parts.length) return { boxes: [], routes: [] };
  const shapes = shapesOf(block);
  const columns = columnsOf(block);
  const items: Item[] = shapes.map(({ rows }, part) => ({ column: columns[part]!, rows }));
  const hops = hopsOf(block, shapes, items);
  const distinct = new Map(hops.flat().map((hop) => [`${hop.from} ${hop.to}`, hop]));
  // The rows above the boxes are for feedback.
  const tops = placeItems(items, [...distinct.values()]).map((top) => top + links.length + 1);
  const startOf = ({ from: [part, pin] }: StructureLink) => tops[part]! + shapes[part]!.outputs[pin]!;
  const endOf = ({ to: [part, pin] }: StructureLink) => tops[part]! + shapes[part]!.inputs[pin]!;

  const loops = [
    ...groupBy(
      links.filter((_, at) => !hops[at]!.length),
      netOf,
    ),
  ]
    .map(([net, own]) => ({
      net,
      rows: [startOf(own[0]!), ...own.map(endOf)],
      first: Math.min(...own.map(({ to }) => columns[to[0]]!)),
      last: columns[own[0]!.from[0]]!,
    }))
    .sort((a, b) => a.last - a.first - (b.last - b.first));
  const lanes: { net: string; row: number; first: number; last: number }[] = [];
  for (const { net, rows, first, last } of loops) {
    const taken = [
      ...items.flatMap(({ column, rows: own }, item) =>
        column >= first && column <= last ? [tops[item]!, tops[item]! + own] : [],
      ),
      ...lanes.filter((lane) => lane.first <= last + 1 && first <= lane.last + 1).map(({ row }) => row),
    ];
    // Its ends lie in the channels beside these columns, where the neighbours' pins have their rows.
    const pins = new Set(
      items.flatMap(({ column }, item) =>
        column === first - 1
          ? (shapes[item]?.outputs ?? [0]).map((row) => tops[item]! + row)
          : column === last + 1
            ? (shapes[item]?.inputs ?? [0]).map((row) => tops[item]! + row)
            : [],
      ),
    );
    let [above, below] = [Math.min(...taken) - 1, Math.max(...taken) + 1];
    while (pins.has(above)) above--;
    while (pins.has(below)) below++;
    const mean = rows.reduce((sum, row) => sum + row) / rows.length;
    lanes.push({ net, row: mean - above < below - mean ? above : below, first, last });
  }

  const turns = links.map((link, at): Turn[] => {
    const lane = lanes.find(({ net }) => net === netOf(link))?.row ?? 0;
    return hops[at]!.length
      ? hops[at]!.map(({ from, to }) => ({
          channel: items[to[0]]!.column,
          entry: tops[from[0]]! + from[1],
          exit: tops[to[0]]! + to[1],
        }))
      : [
          { channel: columns[link.from[0]]! + 1, entry: startOf(link), exit: lane },
          { channel: columns[link.to[0]]!, entry: lane, exit: endOf(link) },
        ];
  });

  const boxes: StructureLayout['boxes'] = [];
  const corners = new Map<Turn, Point[]>();
  let x = 0;
  for (let channel = 0; channel <= Math.max(...columns) + 1; channel++) {
    const byEntry = groupBy(
      turns.flat().filter((turn) => turn.channel === channel),
      ({ entry }) => entry,
    );
    const connections: Connection[] = [
      ...[...byEntry].map(([entry, own]) => ({
        signal: `${entry}`,
        entry,
        exits: own.map(({ exit }) => exit),
      })),
      ...lanes.map(({ row }) => ({ signal: '', entry: row, exits: [row] })),
    ];
    const trunks = routeChannel(connections);
    const trackOf = ({ track }: { track: number }) => x + TRACK * (track + 0.5);
    for (const trunk of trunks.filter(({ previous }) => !previous))
      for (const turn of byEntry.get(trunk.entry)!) {
        const rows = [turn.entry, ...(trunk.next ? [trunk.next.entry] : []), turn.exit];
        const halves = trunk.next ? [trunk, trunk.next] : [trunk];
        corners.set(
          turn,
          halves.flatMap((half, at): Point[] => [
            [trackOf(half), ROW * rows[at]!],
            [trackOf(half), ROW * rows[at + 1]!],
          ]),
        );
      }
    x += TRACK * Math.max(0, ...trunks.map(({ track }) => track + 1));

    const own = [...shapes.entries()].filter(([part]) => columns[part] === channel);
    const before = Math.max(0, ...own.map(([, shape]) => shape.before));
    const width = Math.max(0, ...own.map(([, shape]) => shape.width + shape.after));
    for (const [part, shape] of own) {
      const left = x + before + (parts[part]!.role === 'input' ? width - shape.width - shape.after : 0);
      boxes[part] = { x: left, y: ROW * tops[part]!, width: shape.width, height: ROW * shape.rows, shape };
    }
    x += before + width;
  }

  const routes = links.map((link, at): Point[] => {
    const [source, target] = [boxes[link.from[0]]!, boxes[link.to[0]]!];
    const points = turns[at]!.flatMap((turn) => corners.get(turn) ?? []);
    return [[source.x + source.width, ROW * startOf(link)], ...points, [target.x, ROW * endOf(link)]];
  });
  return { boxes, routes };
}
