import { append } from '@sintez/core/collections';
import { exitsOf, readingOrder, type Chart } from '@sintez/core/gsa';
import { GRID, roundedUp } from '../drawing/grid.ts';
import { vertexBox } from './vertex.ts';

const ROW_GAP = 40;
const MAX_ROW_GAP = 110;
const COLUMN_GAP = 60;

/** By place in the reading order, in which only the arcs that close loops run back. */
type Successors = readonly (readonly number[])[];

function rowsOf(after: Successors, isEnd: (place: number) => boolean): number[] {
  const rows = after.map(() => 0);
  let last = -1;
  after.forEach((targets, place) => {
    if (isEnd(place)) rows[place] = last + 1;
    else last = Math.max(last, rows[place]!);
    for (const to of targets) if (to > place) rows[to] = Math.max(rows[to]!, rows[place]! + 1);
  });
  return rows;
}

/** The main line is the longest way from the start to the end, and each branch takes the nearest free column. */
function columnsOf(after: Successors, rows: readonly number[], isEnd: (place: number) => boolean): number[] {
  const forward = after.map((targets, place) => targets.filter((to) => to > place));
  const lengths = after.map(() => 0);
  for (let place = after.length - 1; place >= 0; place--)
    lengths[place] = isEnd(place)
      ? after.length
      : 1 + Math.max(0, ...forward[place]!.map((to) => lengths[to]!));

  const chained = new Set<number>();
  const chains: { places: number[]; parent?: number; depth: number; top: number; bottom: number }[] = [];
  const parents = new Map<number, { place: number; depth: number }>();
  after.forEach((_, first) => {
    const places: number[] = [];
    const parent = parents.get(first);
    const depth = parent ? parent.depth + 1 : first && after.length;
    for (let place: number | undefined = first; place !== undefined && !chained.has(place);) {
      chained.add(place);
      places.push(place);
      for (const to of forward[place]!) parents.set(to, { place, depth });
      [place] = forward[place]!.filter((to) => !chained.has(to)).sort(
        (a, b) => lengths[b]! - lengths[a]!,
      ) as [number?];
    }
    if (!places.length) return;
    const last = places.at(-1)!;
    const bottom = Math.max(rows[last]!, ...forward[last]!.map((to) => rows[to]! - 1));
    chains.push({ places, parent: parent?.place, depth, top: rows[parent?.place ?? first]!, bottom });
  });

  const columns = after.map(() => 0);
  const taken = new Map<number, typeof chains>();
  chains.sort((a, b) => a.depth - b.depth || a.bottom - a.top - (b.bottom - b.top));
  for (const chain of chains) {
    const home = chain.parent === undefined ? 0 : columns[chain.parent]!;
    const isTaken = (column: number) =>
      taken.get(column)?.some(({ top, bottom }) => top <= chain.bottom && chain.top <= bottom) ||
      (column === 0 && chain.depth > 0);
    let column = home;
    for (let step = 1; isTaken(column); step++)
      column = home ? home + Math.sign(home) * step : step % 2 ? (step + 1) / 2 : -step / 2;
    append(taken, column, chain);
    for (const place of chain.places) columns[place] = column;
  }
  return columns;
}

/** The middle of each band, for bands that are as large as their largest members. */
function middlesOf(bands: readonly number[], sizes: readonly number[], gapBefore: (band: number) => number) {
  const largest = new Map<number, number>();
  bands.forEach((band, at) => largest.set(band, Math.max(largest.get(band) ?? 0, sizes[at]!)));
  let edge: number | undefined;
  return new Map(
    [...largest]
      .sort(([a], [b]) => a - b)
      .map(([band, size]) => {
        const start = edge === undefined ? 0 : edge + gapBefore(band);
        edge = start + size;
        return [band, start + size / 2];
      }),
  );
}

/** Places from top to bottom, which depend on the arcs and labels alone. */
export function layOutChart<Drawn extends Chart>(chart: Drawn): Drawn {
  const order = readingOrder(chart);
  const places = new Map<string | undefined, number>(order.map(({ id }, place) => [id, place]));
  const after = order.map((vertex) => exitsOf(vertex).flatMap(([, id]) => places.get(id) ?? []));
  const isEnd = (place: number) => order[place]!.kind === 'end';
  const rows = rowsOf(after, isEnd);
  const columns = columnsOf(after, rows, isEnd);

  // Between two rows, each arc that is not a straight drop needs a track, shared by those into one entrance.
  const tracks = new Map<number, Set<number>>();
  const need = (row: number, to: number) => tracks.set(row, (tracks.get(row) ?? new Set<number>()).add(to));
  after.forEach((targets, from) => {
    const isDrop = (to: number) => columns[to] === columns[from] && rows[to] === rows[from]! + 1;
    for (const to of targets) {
      if (isDrop(to) && targets[0] !== targets[1]) continue;
      need(rows[to]!, to);
      if (to <= from && !targets.some(isDrop)) need(rows[from]! + 1, to);
    }
  });
  const boxes = order.map(vertexBox);
  const xs = middlesOf(
    columns,
    boxes.map(({ width }) => width),
    () => COLUMN_GAP,
  );
  const ys = middlesOf(
    rows,
    boxes.map(({ height }) => height),
    (row) => {
      const count = tracks.get(row)?.size ?? 0;
      return Math.min(MAX_ROW_GAP, ROW_GAP + Math.max(0, 2 * count - 1) * GRID);
    },
  );
  return {
    ...chart,
    vertices: chart.vertices.map((vertex) => {
      const place = places.get(vertex.id)!;
      const { width, height } = boxes[place]!;
      const [x, y] = [xs.get(columns[place]!)! - width / 2, ys.get(rows[place]!)! - height / 2];
      return { ...vertex, x, y: roundedUp(y) };
    }),
  };
}
