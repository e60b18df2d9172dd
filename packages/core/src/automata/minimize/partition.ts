import { NEVER, type Bdd, type Condition } from '../../boolean/bdd.ts';
import { groupsOf } from '../../collections/groups.ts';
import type { Machine } from '../machine.ts';
import type { Move } from '../moves.ts';

/** The same for states that, on each input, give the same output and go to the same class. */
function signature(bdd: Bdd, moves: readonly Move[], classOf: ArrayLike<number>): string {
  const sets = new Map<string, Condition>();
  for (const { when, to, output } of moves) {
    const key = `${to === null ? '' : classOf[to]} ${output}`;
    sets.set(key, bdd.or(sets.get(key) ?? NEVER, when));
  }
  return [...sets]
    .map(([key, when]) => `${when} ${key}`)
    .sort()
    .join();
}

export function classNumbers(classes: readonly (readonly number[])[]): number[] {
  const numbers: number[] = [];
  classes.forEach((members, number) => members.forEach((state) => (numbers[state] = number)));
  return numbers;
}

/** Aufenkamp and Hohn's partitions, up to the first that the next would repeat. With marks they start from 0-equivalence. */
export function partitionsOf({ states, mark }: Machine, moves: readonly Move[][], bdd: Bdd): number[][][] {
  const refined = (classes: number[][]) => {
    const classOf = classNumbers(classes);
    return classes.flatMap((members) => groupsOf(members, (state) => signature(bdd, moves[state]!, classOf)));
  };
  const byMarks = groupsOf(states.keys(), (state) => states[state]!.mark);
  const partitions = [mark.bits.length ? byMarks : refined(byMarks)];
  for (;;) {
    const next = refined(partitions.at(-1)!);
    if (next.length === partitions.at(-1)!.length) return partitions;
    partitions.push(next);
  }
}

/**
 * The last of those partitions, in time n log n. As in Hopcroft's method, the largest piece of a class keeps its
 * number, and only the states that lead into the other pieces are looked at again.
 */
export function equivalenceClasses({ states }: Machine, moves: readonly Move[][], bdd: Bdd): number[][] {
  const sources = states.map((): number[] => []);
  moves.forEach((own, state) => own.forEach(({ to }) => to !== null && sources[to]!.push(state)));
  const start = groupsOf(states.keys(), (state) => states[state]!.mark);
  const classOf = classNumbers(start);
  /** The members that are not `due` have one signature, which none of the due ones can have. */
  const classes = start.map((members) => ({ settled: new Set<number>(), due: members }));
  const queue = [...classes.keys()];

  while (queue.length) {
    const own = classes[queue.pop()!]!;
    const pieces = groupsOf(own.due, (state) => signature(bdd, moves[state]!, classOf)).map(
      (piece) => new Set(piece),
    );
    if (own.settled.size) pieces.push(own.settled);
    own.settled = pieces.reduce((largest, piece) => (piece.size > largest.size ? piece : largest));
    own.due = [];
    const moved = pieces
      .filter((piece) => piece !== own.settled)
      .flatMap((settled) => {
        const number = classes.push({ settled, due: [] }) - 1;
        for (const state of settled) classOf[state] = number;
        return [...settled];
      });
    for (const source of moved.flatMap((state) => sources[state]!)) {
      const { settled, due } = classes[classOf[source]!]!;
      if (settled.delete(source) && due.push(source) === 1) queue.push(classOf[source]!);
    }
  }
  return groupsOf(states.keys(), (state) => classOf[state]);
}
