import { groupBy, groupsOf } from '@sintez/core/collections';
import { Random } from '@sintez/core/search';

/** A part, or a wire that passes through a column. `rows` is 0 for a wire. */
export interface Item {
  column: number;
  rows: number;
}

/** From an item to one in the next column, at some rows below their tops. */
export interface Hop {
  net: string;
  from: [item: number, row: number];
  to: [item: number, row: number];
}

const [BEND, CROSSING, LENGTH, HEIGHT, SPREAD] = [1.5, 1.5, 0.22, 0.5, 0.06];
const MOVES_PER_ITEM = 150;
const MAX_MOVES = 4000;

/** The top row of each item, by annealing: few bends, few crossings, little height. */
export function placeItems(items: readonly Item[], hops: readonly Hop[]): number[] {
  const columns = groupBy(items.keys(), (item) => items[item]!.column);
  const channels = groupsOf(hops, ({ from }) => items[from[0]]!.column);
  const bottomOf = (tops: number[], item: number) => tops[item]! + items[item]!.rows;

  function costOf(tops: number[]): number {
    let cost = HEIGHT * (Math.max(...tops.map((_, item) => bottomOf(tops, item))) - Math.min(...tops));
    const centre = tops.reduce((sum, top) => sum + top) / tops.length;
    for (const top of tops) cost += SPREAD * Math.abs(top - centre);
    for (const channel of channels) {
      const starts = channel.map(({ from }) => tops[from[0]]! + from[1]);
      const ends = channel.map(({ to }) => tops[to[0]]! + to[1]);
      for (let a = 0; a < channel.length; a++) {
        if (starts[a] !== ends[a]) cost += BEND + LENGTH * Math.abs(starts[a]! - ends[a]!);
        for (let b = 0; b < a; b++)
          if ((starts[a]! - starts[b]!) * (ends[a]! - ends[b]!) < 0) cost += CROSSING;
      }
    }
    return cost;
  }

  /** Puts an item at a row, and pushes the rest of its column out of the way. */
  function move(tops: number[], item: number, top: number): void {
    tops[item] = top;
    const middle = (own: number) => tops[own]! + items[own]!.rows / 2;
    const order = columns.get(items[item]!.column)!.toSorted((a, b) => middle(a) - middle(b));
    const at = order.indexOf(item);
    for (let next = at + 1; next < order.length; next++)
      tops[order[next]!] = Math.max(tops[order[next]!]!, bottomOf(tops, order[next - 1]!) + 1);
    for (let next = at - 1; next >= 0; next--)
      tops[order[next]!] = Math.min(
        tops[order[next]!]!,
        tops[order[next + 1]!]! - 1 - items[order[next]!]!.rows,
      );
  }

  /** Takes along the wires and ports that run straight from an item, which would otherwise hold it in place. */
  function drag(tops: number[], item: number, shift: number): void {
    const group = new Set([item]);
    for (const own of group)
      for (const { from, to } of hops) {
        const other = from[0] === own ? to[0] : to[0] === own ? from[0] : undefined;
        if (other !== undefined && !items[other]!.rows && tops[from[0]]! + from[1] === tops[to[0]]! + to[1])
          group.add(other);
      }
    for (const [own, top] of [...group].map((own) => [own, tops[own]! + shift] as const))
      move(tops, own, top);
  }

  let tops = items.map(() => 0);
  for (const column of columns.values())
    column.forEach((item, at) => (tops[item] = at ? bottomOf(tops, column[at - 1]!) + 1 : 0));
  const random = new Random(1);
  let cost = costOf(tops);
  let best = { tops, cost };
  const moves = hops.length && Math.min(MAX_MOVES, MOVES_PER_ITEM * items.length);
  for (let step = 0; step < moves; step++) {
    const trial = [...tops];
    const { from, to } = hops[random.below(hops.length)]!;
    const [own, other] = random.chance(512) ? [from, to] : [to, from];
    const aligned = tops[other[0]]! + other[1] - own[1] - tops[own[0]]!;
    const item = aligned && random.chance(700) ? own[0] : random.below(items.length);
    const shift = item === own[0] && aligned ? aligned : random.below(17) - 8;
    if (random.chance(600)) drag(trial, item, shift);
    else move(trial, item, tops[item]! + shift);
    const trialCost = costOf(trial);
    if (trialCost - cost <= (2.5 * (1 - step / moves) ** 2 * random.below(1000)) / 500)
      [tops, cost] = [trial, trialCost];
    if (cost < best.cost) best = { tops, cost };
  }
  // Rows that nothing needs are closed up, which leaves straight wires straight.
  const used = new Set(
    best.tops.flatMap((top, item) => Array.from({ length: items[item]!.rows + 1 }, (_, row) => top + row)),
  );
  return best.tops.map((top) => [...used].filter((row) => row < top).length);
}
