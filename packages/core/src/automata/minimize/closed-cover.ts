import type { Bdd } from '../../boolean/bdd.ts';
import type { Budget } from '../../search/budget.ts';
import type { Move } from '../moves.ts';
import { isWithin, membersOf, setOf, successorsOf, type StateSet } from './compatibles.ts';

/** Many states no two of which are compatible. Each needs a class of its own. */
function rivalsOf(partners: readonly StateSet[]): number[] {
  const counts = partners.map((set) => membersOf(set).length);
  const order = [...partners.keys()].sort((a, b) => counts[a]! - counts[b]!);
  const bits = partners.map((_, state) => setOf([state]));
  const tries = order.slice(0, 64).map((first) => {
    let barred = 0n;
    return [first, ...order].filter((state) => !(barred & bits[state]!) && (barred |= partners[state]!));
  });
  return tries.reduce((best, own) => (own.length > best.length ? own : best));
}

/**
 * The fewest classes of compatible states that hold every state, such that each set that a class goes to lies within
 * a class. Classes grow from the rivals: a set that no class holds joins one of them or starts another.
 */
export function closedCover(
  partners: readonly StateSet[],
  moves: readonly Move[][],
  bdd: Bdd,
  budget: Budget,
) {
  const known = new Map<StateSet, { implied: StateSet[]; allowed: StateSet }>();
  function factsOf(set: StateSet) {
    if (!known.has(set)) {
      const members = membersOf(set);
      const implied = [...successorsOf(members, moves, bdd).keys()].filter((own) => own & (own - 1n));
      budget.spend(20 * members.length * (1 + implied.length));
      known.set(set, { implied, allowed: members.reduce((all, state) => all & partners[state]!, -1n) });
    }
    return known.get(set)!;
  }

  function search(
    classes: StateSet[],
    wanted: readonly StateSet[],
    most: number,
    until: number,
  ): StateSet[] | undefined {
    budget.spend(1 + wanted.length * classes.length);
    const unmet = wanted.filter((set) => !classes.some((own) => isWithin(set, own)));
    if (!unmet.length) return classes;
    const allowed = classes.map((own) => factsOf(own).allowed);
    const { set, homes } = unmet
      .map((own) => ({ set: own, homes: [...classes.keys()].filter((at) => isWithin(own, allowed[at]!)) }))
      .reduce((best, own) => (own.homes.length < best.homes.length ? own : best));
    const missing = (at: number) => membersOf(set & ~classes[at]!).length;
    homes.sort((a, b) => missing(a) - missing(b));
    for (const at of classes.length < most ? [...homes, classes.length] : homes) {
      if (budget.spent > until) break;
      const grown = (classes[at] ?? 0n) | set;
      const found = search(
        classes.toSpliced(at, 1, grown),
        [...unmet, ...factsOf(grown).implied],
        most,
        until,
      );
      if (found) return found;
    }
    return undefined;
  }

  const singles = partners.map((_, state) => setOf([state]));
  const rivals = rivalsOf(partners);
  let [best, least] = [singles, rivals.length];
  // Downwards, so that a search which runs out of steps still has a good cover. The bound itself is tried first.
  const attempt = (most: number, share: number) => {
    const until = budget.spent + share * (budget.limit - budget.spent);
    const found = search(
      rivals.map((state) => singles[state]!),
      singles,
      most,
      until,
    );
    if (found) best = found;
    else if (budget.spent <= until) least = most + 1;
    return found;
  };
  for (let before = -1; least < best.length && least > before;) attempt((before = least), 0.3);
  while (least < best.length && attempt(best.length - 1, 1));
  return { classes: best.map(membersOf), proven: least >= best.length };
}
