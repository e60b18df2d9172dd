import { popCount } from '../../boolean/bits.ts';
import { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';
import type { Link } from '../codes.ts';
import { anyOf, Placement, toleranceAt, UNUSED } from './placement.ts';
import type { FaceConstraint } from './symbolic.ts';

const HEAT = { first: 1.5, last: 0.2 };
/** Faces seldom win back more than this of what the links lose. */
const SLACK = 3;
const [MEMBER, BARRED] = [1, 2];

/** Codes under which the groups of the constraints need few faces and linked states are near, by annealing. */
export function embed(
  constraints: readonly FaceConstraint[],
  links: readonly Link[][],
  steps: number,
  random: Random,
): number[] {
  const count = links.length;
  const placement = new Placement(Array.from({ length: count }, (_, state) => state));
  const { codes, states: owners } = placement;
  const budget = new Budget(steps);
  // By constraint, then by state plus one, so that an unused code has a place.
  const roles = constraints.map(({ states, barred }) => {
    const role = new Uint8Array(count + 1);
    for (const state of states) role[state + 1] = MEMBER;
    for (const state of barred) role[state + 1] = BARRED;
    return role;
  });
  const stack = new Int32Array(count);

  /** The faces for the codes of `stack` in a range: it is cut in two until no barred state is inside. */
  function faces(from: number, to: number, role: Uint8Array): number {
    if (to - from < 2) return 1;
    let all = -1;
    let any = 0;
    for (let at = from; at < to; at++) {
      all &= stack[at]!;
      any |= stack[at]!;
    }
    const free = all ^ any;
    let part = 0;
    do {
      budget.spent++;
      if (role[owners[all | part]! + 1] === BARRED) break;
    } while ((part = (part - free) & free));
    budget.spent += to - from;
    if (role[owners[all | part]! + 1] !== BARRED) return 1;
    if (to - from === 2) return 2;
    // The cut that leaves the fewest of the group beside the intruder.
    let [cut, least] = [0, count];
    for (let rest = free; rest; rest &= rest - 1) {
      const bit = rest & -rest;
      let beside = 0;
      for (let at = from; at < to; at++) if (!((stack[at]! ^ part) & bit)) beside++;
      if (beside < least) [cut, least] = [bit, beside];
      budget.spent += to - from;
    }
    let middle = from;
    for (let at = from; at < to; at++) {
      const code = stack[at]!;
      if (!(code & cut)) continue;
      stack[at] = stack[middle]!;
      stack[middle++] = code;
    }
    return faces(from, middle, role) + faces(middle, to, role);
  }

  /** By constraint: the bits that are 1 in all its codes, and those that are 1 in some. */
  const [lows, highs] = [new Int32Array(roles.length), new Int32Array(roles.length)];
  function span(at: number): void {
    [lows[at], highs[at]] = [-1, 0];
    for (const state of constraints[at]!.states) {
      lows[at]! &= codes[state]!;
      highs[at]! |= codes[state]!;
    }
  }
  function costOf(at: number): number {
    const { states, weight } = constraints[at]!;
    for (let place = 0; place < states.length; place++) stack[place] = codes[states[place]!]!;
    return weight * faces(0, states.length, roles[at]!);
  }
  const isInside = (at: number, code: number) => !(lows[at]! & ~code) && !(code & ~highs[at]!);

  /** What a state's links gain in length when it moves to a code whose owner takes its place. */
  function stretch(state: number, to: number): number {
    if (state === UNUSED) return 0;
    let loss = 0;
    for (const link of links[state]!) {
      const code = codes[link.state]!;
      if (code !== to) loss += link.weight * (popCount(code ^ to) - popCount(code ^ codes[state]!));
    }
    budget.spent += links[state]!.length;
    return loss;
  }

  const costs = constraints.map((_, at) => costOf(at));
  for (const at of constraints.keys()) span(at);
  while (!budget.exhausted) {
    const group = constraints.length && random.chance(512) ? anyOf(constraints, random).states : undefined;
    const state = group ? anyOf(group, random) : random.below(count);
    const friend = group
      ? anyOf(group, random)
      : links[state]!.length
        ? anyOf(links[state]!, random).state
        : state;
    const first = codes[state]!;
    const second = placement.otherCode(first, friend, random);
    const tolerance = toleranceAt(HEAT, budget, random);
    let loss = stretch(state, second) + stretch(owners[second]!, first);
    budget.spent += 20;
    if (loss > tolerance + SLACK) continue;
    const [a, b] = [owners[first]! + 1, owners[second]! + 1];
    placement.swap(first, second);
    const changes: number[] = [];
    for (let at = 0; at < roles.length; at++) {
      if (roles[at]![a] === roles[at]![b] || !(isInside(at, first) || isInside(at, second))) continue;
      const cost = costOf(at);
      loss += cost - costs[at]!;
      changes.push(at, cost);
    }
    budget.spent += roles.length;
    if (loss > tolerance) placement.swap(first, second);
    else
      for (let at = 0; at < changes.length; at += 2) {
        costs[changes[at]!] = changes[at + 1]!;
        span(changes[at]!);
      }
  }
  return [...codes];
}
