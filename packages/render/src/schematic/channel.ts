import type { Signal } from '@sintez/core/circuit';

/** A signal that enters a channel at one height and leaves it at others. */
export interface Connection {
  signal: Signal;
  entry: number;
  exits: number[];
}

/** A connection on a vertical track. */
interface Trunk extends Connection {
  top: number;
  bottom: number;
  track: number;
  /** The first half of a dogleg ends on the track of its second half. */
  next?: Trunk;
  previous?: Trunk;
}

function trunkOf(connection: Connection): Trunk {
  const ends = [connection.entry, ...connection.exits];
  return { ...connection, top: Math.min(...ends), bottom: Math.max(...ends), track: 0 };
}

/** Where one trunk is entered at the height of another's exit, it must lie to the left of that other. */
function mustPrecede(left: Trunk, right: Trunk): boolean {
  return left.next === right || (left !== right && !left.previous && right.exits.includes(left.entry));
}

/** Trunks that must each precede the next in a ring cannot be ordered: one of them is split in two. */
function breakRings(trunks: Trunk[], taken: Set<number>): void {
  const successor = new Map(
    trunks.map((trunk) => [trunk, trunks.find((other) => mustPrecede(trunk, other))]),
  );
  const reachedFrom = new Map<Trunk, Trunk>();
  for (const start of [...trunks]) {
    let trunk: Trunk | undefined = start;
    for (; trunk && !reachedFrom.has(trunk); trunk = successor.get(trunk)) reachedFrom.set(trunk, start);
    if (!trunk || reachedFrom.get(trunk) !== start) continue;
    let turn = Math.round((trunk.top + trunk.bottom) / 2);
    for (let step = 1; taken.has(turn) || turn < 0; step++) turn += step % 2 ? step : -step;
    taken.add(turn);
    const first = trunkOf({ ...trunk, exits: [turn] });
    first.next = { ...trunkOf({ ...trunk, entry: turn }), previous: first };
    trunks.splice(trunks.indexOf(trunk), 1, first, first.next);
  }
}

function crossings(left: Trunk, right: Trunk): number {
  const cuts = (y: number, { top, bottom }: Trunk) => Number(top <= y && y <= bottom);
  return left.exits.reduce((sum, exit) => sum + cuts(exit, right), cuts(right.entry, left));
}

const overlap = (a: Trunk, b: Trunk): boolean => a !== b && a.top <= b.bottom + 1 && b.top <= a.bottom + 1;

export const isStraight = ({ entry, exits }: Connection): boolean => exits.every((exit) => exit === entry);

/**
 * Puts the connections that bend on tracks, counted from the left, so that no two share a stretch of
 * wire. Deutsch's dogleg router, taking next the trunk that gains most from lying left of the others.
 */
export function routeChannel(connections: readonly Connection[]): Trunk[] {
  const trunks = connections.filter((connection) => !isStraight(connection)).map(trunkOf);
  breakRings(trunks, new Set(connections.flatMap(({ entry, exits }) => [entry, ...exits])));

  const waiting = new Map(trunks.map((trunk) => [trunk, { loss: 0, blockers: 0 }]));
  const weigh = (other: Trunk, sign: 1 | -1) => {
    for (const [trunk, state] of waiting) {
      if (!overlap(trunk, other)) continue;
      state.loss += sign * (crossings(trunk, other) - crossings(other, trunk));
      if (mustPrecede(other, trunk)) state.blockers += sign;
      if (sign < 0) trunk.track = Math.max(trunk.track, other.track + 1);
    }
  };
  for (const trunk of trunks) weigh(trunk, 1);
  while (waiting.size) {
    const free = [...waiting].filter(([, { blockers }]) => !blockers);
    const [trunk] = free.reduce((best, entry) => (entry[1].loss < best[1].loss ? entry : best));
    waiting.delete(trunk);
    weigh(trunk, -1);
  }
  return trunks;
}
