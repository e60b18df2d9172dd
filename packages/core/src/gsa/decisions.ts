import { refuse } from '../derivation/diagnostic.ts';
import { closure } from './arcs.ts';
import type { Flow } from './flow.ts';
import { loopsOf, type Loop } from './loops.ts';
import { messages } from './messages.ts';

const MAX_DECISIONS = 20_000;

/** Where a tick ends: at an operator or the end, in a wait, or on the arc back to the head of a loop. */
export type Ending = { kind: 'vertex' | 'head'; place: number } | { kind: 'wait' };

export interface Decision {
  kind: 'decision';
  place: number;
  input: number;
  /** On 1 and on 0. */
  exits: Branch[];
  /** How many arcs lead here. */
  entries: number;
}

export type Branch = Decision | Ending;

interface Decisions {
  /** One for each of the sources. */
  roots: Branch[];
  /** Each comes before all that it leads to. */
  order: Decision[];
}

/**
 * The conditions after `sources` as a graph with no loops. Conditions stand still in a tick, so coming to a vertex
 * twice is a wait. Where a loop has several entrances that is not known from the arc alone, and the loop is laid out
 * once more for each head: a way that turns back more often than that has come to some head twice.
 */
export function decisionsOf(flow: Flow, sources: readonly number[], stopsAtHeads = false): Decisions {
  const { vertices } = flow;
  const loops = loopsOf(flow);
  const entrances = new Set(sources);
  vertices.forEach(({ exits }, place) => {
    for (const to of exits) if (!loops.get(to)?.members.has(place)) entrances.add(to);
  });
  const bypasses = new Map<number, Set<number>>();
  /** The members that can be reached without passing the head. */
  function bypassing(head: number, { members }: Loop): Set<number> {
    const isOpen = (place: number) => place !== head && members.has(place);
    if (!bypasses.has(head)) {
      const open = [...members].filter((place) => isOpen(place) && entrances.has(place));
      bypasses.set(
        head,
        closure(open, (place) => vertices[place]!.exits.filter(isOpen)),
      );
    }
    return bypasses.get(head)!;
  }

  const made = new Map<number, { decision: Decision; turns: number }>();
  function enter(place: number, turns: number): Branch {
    const { input } = vertices[place]!;
    if (input < 0) return { kind: 'vertex', place };
    const key = turns * vertices.length + place;
    if (!made.has(key))
      made.set(key, { decision: { kind: 'decision', place, input, exits: [], entries: 0 }, turns });
    if (made.size > MAX_DECISIONS) refuse(messages.tangled());
    const { decision } = made.get(key)!;
    decision.entries++;
    return decision;
  }
  function follow(from: number, to: number, turns: number): Branch {
    const loop = loops.get(from);
    if (!loop?.members.has(to)) return enter(to, 0);
    if (to > from) return enter(to, turns);
    if (stopsAtHeads) return { kind: 'head', place: to };
    const isWait = to === from || turns === loop.heads.size || !bypassing(to, loop).has(from);
    return isWait ? { kind: 'wait' } : enter(to, turns + 1);
  }

  const roots = sources.map((place) => enter(place, 0));
  for (const { decision, turns } of made.values())
    decision.exits = vertices[decision.place]!.exits.map((to) => follow(decision.place, to, turns));
  return { roots, order: sorted(roots) };
}

function sorted(roots: readonly Branch[]): Decision[] {
  const order: Decision[] = [];
  const counts = new Map<Decision, number>();
  const stack = roots.toReversed();
  for (let branch = stack.pop(); branch; branch = stack.pop()) {
    if (branch.kind !== 'decision') continue;
    counts.set(branch, (counts.get(branch) ?? 0) + 1);
    if (counts.get(branch) !== branch.entries) continue;
    order.push(branch);
    stack.push(...branch.exits.toReversed());
  }
  return order;
}

interface Way {
  when: string;
  to: Branch;
}

/**
 * The ways from a branch to the endings, or to the decisions that `stopsAt` names, the exit 1 first. A condition that is
 * met again keeps its value. It gives up once it has more than `most`.
 */
export function waysFrom(
  root: Branch,
  width: number,
  { stopsAt, most = Infinity }: { stopsAt?: (decision: Decision) => boolean; most?: number },
): Way[] {
  const ways: Way[] = [];
  const values = new Array<string>(width).fill('X');
  const walk = (branch: Branch) => {
    while (branch.kind === 'decision' && !stopsAt?.(branch) && values[branch.input] !== 'X')
      branch = branch.exits[values[branch.input] === '1' ? 0 : 1]!;
    if (branch.kind !== 'decision' || stopsAt?.(branch))
      return void ways.push({ when: values.join(''), to: branch });
    for (const [exit, value] of ['1', '0'].entries()) {
      values[branch.input] = value;
      if (ways.length <= most) walk(branch.exits[exit]!);
    }
    values[branch.input] = 'X';
  };
  walk(root);
  return ways;
}
