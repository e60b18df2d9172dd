import { Random } from '@sintez/core/search';
import { snapped } from '../drawing/grid.ts';
import type { Point } from '../svg/markup.ts';
import { distance, moved } from './curves.ts';
import { geometryOf, MAX_SEARCHED } from './geometry.ts';
import type { Graph } from './graph.ts';
import { captionOf } from './labels.ts';
import { radiusOf } from './states.ts';

type Link = readonly [number, number];

const COST = { crossing: 1.6, through: 3, sharp: 1, initial: 0.35 };
/** In comparisons of two links. It bounds the time that a large graph takes. */
const WORK = 4_000_000;
const MAX_TRIES_A_STATE = 900;
const MAX_IN_RING = 6;
const STRETCHES = [1, 1.2, 1.4];

const side = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const dot = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1]);

/** A lattice of triangles with sides of 1, in rows that run to and fro. */
function latticeFor(count: number): Point[] {
  const across = Math.max(2, Math.round(Math.sqrt(count) + 0.9));
  const down = Math.ceil((1.6 * count) / across);
  return Array.from({ length: across * down }, (_, at) => {
    const [row, column] = [Math.floor(at / across), at % across];
    return [row % 2 ? across - 0.5 - column : column, row * 0.87];
  });
}

/** A regular polygon, which suits a few states that are nearly all joined. */
function ringOf(count: number, initial: number): Point[] {
  const angle = (2 * Math.PI) / count;
  return Array.from({ length: count }, (_, at) =>
    moved([0, 0], Math.PI + (at - initial + (count === 4 ? 0.5 : 0)) * angle, 0.6 / Math.sin(angle / 2)),
  );
}

/** Breadth first, so that neighbours start near each other. */
function orderOf(neighbours: readonly number[][], initial: number): number[] {
  const order = new Set<number>();
  for (const root of [initial, ...neighbours.keys()]) {
    if (order.has(root)) continue;
    const found = new Set([root]);
    for (const state of found) for (const next of neighbours[state]!) found.add(next);
    for (const state of found) order.add(state);
  }
  return [...order];
}

/** Anneals the states over the lattice, against long links, crossings, sharp angles and links through states. */
function anneal(count: number, links: readonly Link[], initial: number): Point[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of links) {
    neighbours[a]!.push(b);
    neighbours[b]!.push(a);
  }
  const slots = latticeFor(count);
  const holders: (number | undefined)[] = orderOf(neighbours, initial);
  const slotOf: number[] = [];
  holders.forEach((state, slot) => (slotOf[state!] = slot));
  const at = slotOf.map((slot) => slots[slot]!);

  const isOn = (a: Point, b: Point, c: Point) => dot(c, a, b) < 0 && side(a, b, c) ** 2 < 0.09 * dot(a, b, b);
  function costOf(state: number | undefined): number {
    if (state === undefined) return 0;
    const a = at[state]!;
    let cost = state === initial ? COST.initial * (2 * a[0] + a[1]) : 0;
    for (const [u, v] of links) if (isOn(at[u]!, at[v]!, a)) cost += COST.through;
    for (const other of neighbours[state]!) {
      const b = at[other]!;
      cost += distance(a, b);
      for (const c of at) if (isOn(a, b, c)) cost += COST.through;
      for (const [u, v] of links) {
        const [c, d] = [at[u]!, at[v]!];
        if (side(a, b, c) * side(a, b, d) < -1e-9 && side(c, d, a) * side(c, d, b) < -1e-9)
          cost += COST.crossing;
        else if ((u === other || v === other) && u !== state && v !== state) {
          const far = u === other ? d : c;
          const along = dot(b, a, far);
          if (along > 0 && along ** 2 > 0.8 * dot(b, a, a) * dot(b, far, far)) cost += COST.sharp;
        }
      }
    }
    return cost;
  }

  function swap(first: number, second: number): void {
    [holders[first], holders[second]] = [holders[second], holders[first]];
    for (const slot of [first, second]) {
      const state = holders[slot];
      if (state !== undefined) [slotOf[state], at[state]] = [slot, slots[slot]!];
    }
  }

  const random = new Random(1);
  const each = 4 * (1 + (2 * links.length) / count) * (links.length + count);
  const tries = Math.min(MAX_TRIES_A_STATE * count, Math.floor(WORK / each));
  // With few tries there is no time to cool, so only gains are taken.
  const heat = tries > 100 * count ? 2 : 0;
  for (let turn = 0; turn < tries; turn++) {
    const [from, to] = [slotOf[random.below(count)]!, random.below(slots.length)];
    const cost = () => costOf(holders[from]) + costOf(holders[to]);
    const allowed = cost() - heat * (1 - turn / tries) ** 2 * Math.log((random.below(1000) + 1) / 1000);
    swap(from, to);
    if (cost() > allowed) swap(from, to);
  }
  return at;
}

/** Centres for the states, on the grid and far enough apart for the labels. The same graph is always placed alike. */
export function placeStates(graph: Graph): Point[] {
  const { states, arcs, initial = 0 } = graph;
  if (!states.length) return [];
  const joining = arcs.filter(({ from, to }) => from !== to);
  const links = new Map(
    joining.map(({ from, to }) => [
      Math.min(from, to) * states.length + Math.max(from, to),
      [from, to] as const,
    ]),
  );
  const widths = arcs.map(({ labels }) => captionOf(labels).width).sort((a, b) => a - b);
  const usual = widths[Math.floor(0.75 * widths.length)] ?? 0;
  const crowding = Math.min(3, joining.length / states.length);
  const step = 20 * Math.round((2 * radiusOf(states) + 50 + 0.9 * usual + 16 * crowding) / 20);
  const shapes = [anneal(states.length, [...links.values()], initial)];
  if (states.length > 3 && states.length <= MAX_IN_RING) shapes.push(ringOf(states.length, initial));

  let best = { centres: [] as Point[], cost: Infinity };
  for (const stretch of STRETCHES) {
    for (const shape of shapes) {
      const centres = shape.map(([x, y]): Point => [
        snapped(x * step * stretch),
        snapped(y * step * stretch),
      ]);
      if (arcs.length > MAX_SEARCHED) return centres;
      const { covered } = geometryOf(graph, centres);
      if (!covered) return centres;
      // A larger figure is printed smaller, so it must be much clearer to be worth it.
      if (covered * stretch ** 3 < best.cost) best = { centres, cost: covered * stretch ** 3 };
    }
  }
  return best.centres;
}
