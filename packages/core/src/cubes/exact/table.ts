import { popCount } from '../../boolean/bits.ts';
import type { Budget } from '../../search/budget.ts';
import { crosses, type Witness } from './witnesses.ts';

/** With the lists that the solver makes of them, so many marks take about 400 MB. */
const MAX_MARKS = 3_000_000;
const COVERED = -1;

/** The covering table of some witnesses. A group is a largest set of them that one implicant holds. */
export interface Table {
  /** Groups that some least cover has. */
  settled: Witness[][];
  groups: Witness[][];
  /** For each witness that is left, its groups. */
  demands: number[][];
}

/** Takes each witness whose friends all fit in one implicant, with those friends, until there is none. */
function settle(witnesses: readonly Witness[], budget: Budget): Witness[][] {
  const settled: Witness[][] = [];
  for (let known = -1; known < settled.length;) {
    known = settled.length;
    for (const own of witnesses) {
      if (own.row === COVERED) continue;
      own.friends = own.friends.filter((other) => !other.isImplied);
      const group = own.friends.filter((other) => other.row !== COVERED);
      const steps = new Int32Array(own.point.length);
      for (const { point } of group)
        for (let word = 0; word < steps.length; word++) steps[word]! |= point[word]! & ~own.point[word]!;
      budget.spend(40 + 8 * own.friends.length);
      if (crosses(steps, own.fences)) continue;
      settled.push([own, ...group]);
      for (const other of settled.at(-1)!) other.row = COVERED;
    }
  }
  return settled;
}

/** Lists the groups in which a witness has the first row, by branching on the step of a fence that is not taken. */
function listGroups(own: Witness, budget: Budget, found: (group: Witness[]) => void): void {
  const { point, fences } = own;
  const stride = point.length;
  const friends = own.friends.filter((other) => other.row !== COVERED);
  const ways = new Int32Array(friends.length * stride);
  const [later, earlier]: [number[], number[]] = [[], []];
  friends.forEach((other, index) => {
    for (let word = 0; word < stride; word++)
      ways[index * stride + word] = other.point[word]! & ~point[word]!;
    (other.row > own.row ? later : earlier).push(index * stride);
  });
  const [barred, reach] = [new Int32Array(stride), new Int32Array(stride)];
  const avoids = (sets: Int32Array, at: number, steps: Int32Array) => {
    for (let word = 0; word < stride; word++) if (sets[at + word]! & steps[word]!) return false;
    return true;
  };

  /** Whether a friend that was left out might cross a fence together with the steps in reach. */
  function isRepelled(way: number, near: readonly number[], taken: Int32Array): boolean {
    for (let index = 0; index < near.length; index++) {
      const at = near[index]!;
      let [word, added] = [0, 0];
      for (; word < stride && !(fences[at + word]! & ~(reach[word]! | ways[way + word]!)); word++)
        added |= fences[at + word]! & ways[way + word]! & ~taken[word]!;
      if (word < stride || !added) continue;
      budget.spent += index;
      return true;
    }
    return false;
  }

  /** The groups that take all of `taken` and none of `refused`, with members from `given`, that none of `left` can join. */
  function search(
    taken: Int32Array,
    refused: Int32Array,
    given: readonly number[],
    left: readonly number[],
    around: readonly number[],
  ): void {
    budget.spent += 60 + (2 + stride) * (given.length + left.length + 2 * around.length);
    barred.fill(0);
    reach.fill(0);
    const wide: number[] = [];
    for (const at of around) {
      let [missing, place] = [0, 0];
      for (let word = 0; word < stride; word++) {
        const rest = fences[at + word]! & ~taken[word]!;
        if (!rest) continue;
        missing += rest & (rest - 1) ? 2 : 1;
        place = word;
      }
      if (!missing) return;
      if (missing === 1) barred[place]! |= fences[at + place]! & ~taken[place]!;
      else wide.push(at);
    }
    const members: number[] = [];
    const outside = left.filter((way) => avoids(ways, way, barred));
    for (const way of given) {
      if (!avoids(ways, way, barred)) continue;
      if (!avoids(ways, way, refused)) outside.push(way);
      else {
        members.push(way);
        for (let word = 0; word < stride; word++) reach[word]! |= ways[way + word]!;
      }
    }
    for (let word = 0; word < stride; word++) if (taken[word]! & ~reach[word]!) return;
    const near = wide.filter((at) => avoids(fences, at, barred));
    let [tightest, least] = [-1, Infinity];
    for (const at of near) {
      let [word, missing] = [0, 0];
      for (; word < stride && !(fences[at + word]! & ~reach[word]!); word++)
        missing += popCount(fences[at + word]! & ~taken[word]!);
      if (word === stride && missing < least) [tightest, least] = [at, missing];
    }
    for (const way of outside) if (!isRepelled(way, near, tightest < 0 ? reach : taken)) return;
    if (tightest < 0) return found([own, ...members.map((way) => friends[way / stride]!)]);
    const more = taken.slice();
    for (let word = 0; word < stride; word++)
      for (let rest = fences[tightest + word]! & ~taken[word]!; rest && !budget.exhausted; rest &= rest - 1) {
        const step = rest & -rest;
        refused[word]! ^= step;
        search(more, refused, members, outside, near);
        refused[word]! ^= step;
        more[word]! |= step;
      }
  }
  search(
    new Int32Array(stride),
    new Int32Array(stride),
    later,
    earlier,
    Array.from({ length: fences.length / stride }, (_, index) => index * stride),
  );
}

/** Undefined if the budget or the memory ends first. */
export function tableOf(
  witnesses: readonly Witness[],
  budget: Budget,
  onProgress: () => void,
): Table | undefined {
  for (const own of witnesses) own.row = 0;
  const settled = settle(witnesses, budget);
  const rows = witnesses
    .filter((own) => own.row !== COVERED)
    .sort((a, b) => a.friends.length - b.friends.length);
  rows.forEach((own, row) => (own.row = row));
  const table: Table = { settled, groups: [], demands: rows.map(() => []) };
  let marks = 0;
  for (const own of rows) {
    if (budget.exhausted) break;
    onProgress();
    listGroups(own, budget, (group) => {
      for (const { row } of group) table.demands[row]!.push(table.groups.length);
      table.groups.push(group);
      budget.spend((marks += group.length + 8) > MAX_MARKS ? budget.limit : 10 * group.length);
    });
  }
  return budget.exhausted ? undefined : table;
}

/** How many witnesses a greedy choice finds of which no two share an implicant. */
export function strangersAmong<Point extends { friends: Point[] }>(points: readonly Point[]): number {
  const met = new Set<Point>();
  let count = 0;
  for (const own of points.toSorted((a, b) => a.friends.length - b.friends.length)) {
    if (met.has(own)) continue;
    count++;
    for (const other of own.friends) met.add(other);
  }
  return count;
}
