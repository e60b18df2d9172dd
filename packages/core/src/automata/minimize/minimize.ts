import { ALWAYS, Bdd, NEVER, type Condition } from '../../boolean/bdd.ts';
import type { Cube } from '../../boolean/cube.ts';
import { Budget } from '../../search/budget.ts';
import { compareBehaviour } from '../equivalence.ts';
import { anyValue, meet, reachableStates, restricted, transitionsByState, type Machine } from '../machine.ts';
import { leavesNothingOpen, movesOf, rowsOfMoves, type Move } from '../moves.ts';
import { closedCover } from './closed-cover.ts';
import { isWithin, pairsOf, partnersOf, setOf, successorsOf } from './compatibles.ts';
import { classNumbers, equivalenceClasses } from './partition.ts';

const COVER_STEPS = 20_000_000;
/** The table of pairs grows as the square of this. */
const MAX_PARTIAL_STATES = 1000;

export interface Minimization {
  machine: Machine;
  /** For each new state, the given states that it stands for. Unreachable states are in no class. */
  classes: number[][];
  /** False if the search ran out of steps: the automaton is right, but a smaller one may exist. */
  proven: boolean;
}

type Merged = Pick<Minimization, 'machine' | 'classes'>;

/** Each class keeps the state with the fewest rows. */
function mergeEquivalent(machine: Machine, classes: number[][]): Merged {
  const rows = transitionsByState(machine);
  const kept = classes.map((members) =>
    members.includes(machine.initial)
      ? machine.initial
      : members.reduce((a, b) => (rows[b]!.length < rows[a]!.length ? b : a)),
  );
  const classOf = classNumbers(classes);
  return { machine: restricted(machine, kept, (state) => classOf[state]!), classes };
}

/** All that the states of a class give, each output with its inputs. */
function outputsOf(
  members: readonly number[],
  moves: readonly Move[][],
  bdd: Bdd,
  free: Cube,
): Map<Cube, Condition> {
  let regions = new Map([[free, ALWAYS]]);
  for (const state of members) {
    const next = new Map<Cube, Condition>();
    for (const [value, region] of regions) {
      for (const { when, output } of moves[state]!) {
        const common = bdd.and(region, when);
        const both = common === NEVER ? undefined : meet(value, output)!;
        if (both !== undefined) next.set(both, bdd.or(next.get(both) ?? NEVER, common));
      }
    }
    regions = next;
  }
  return regions;
}

function mergeCompatible(machine: Machine, classes: number[][], moves: readonly Move[][], bdd: Bdd): Merged {
  classes.sort((a, b) => a[0]! - b[0]!);
  const sets = classes.map(setOf);
  const homeOf = (set: bigint) => (set ? sets.findIndex((own) => isWithin(set, own)) : null);
  const transitions = classes.flatMap((members, from) => {
    const targets = new Map<number | null, Condition>();
    for (const [set, when] of successorsOf(members, moves, bdd))
      targets.set(homeOf(set), bdd.or(targets.get(homeOf(set)) ?? NEVER, when));
    const outputs = [...outputsOf(members, moves, bdd, anyValue(machine.output))];
    const own = [...targets].flatMap(([to, region]) =>
      outputs.map(([output, when]) => ({ when: bdd.and(region, when), to, output })),
    );
    return rowsOfMoves(bdd, machine.input, from, own);
  });
  const stem = ['b', 'c', 's'].find((own) => !machine.states.some(({ name }) => name.startsWith(own))) ?? 'b';
  const states = classes.map((members, place) => ({
    name: stem + (place + 1),
    mark: members.reduce((mark, state) => meet(mark, machine.states[state]!.mark)!, anyValue(machine.mark)),
  }));
  return {
    machine: { ...machine, states, initial: homeOf(setOf([machine.initial]))!, transitions },
    classes,
  };
}

/** The automaton with the fewest states that does all that the given one specifies from its initial state. */
export function minimizeMachine(given: Machine, effort = 1): Minimization {
  const bdd = new Bdd(given.input.bits.length);
  // A conflict is refused even in a state that is never reached.
  const allMoves = movesOf(given, bdd);
  const reachable = reachableStates(given);
  const reached = restricted(given, reachable);
  const reachedMoves = reachable.length < given.states.length ? movesOf(reached, bdd) : allMoves;
  const equal = mergeEquivalent(reached, equivalenceClasses(reached, reachedMoves, bdd));
  let result: Minimization = { ...equal, proven: leavesNothingOpen(reached, reachedMoves) };

  const { states } = equal.machine;
  if (!result.proven && states.length <= MAX_PARTIAL_STATES) {
    const moves = movesOf(equal.machine, bdd);
    const partners = partnersOf(states.length, pairsOf(equal.machine, moves, bdd));
    const { classes, proven } = closedCover(partners, moves, bdd, new Budget(COVER_STEPS * effort));
    result.proven = proven;
    if (classes.length < states.length) {
      const { machine } = mergeCompatible(equal.machine, classes, moves, bdd);
      result = {
        machine,
        proven,
        classes: classes.map((members) => members.flatMap((state) => equal.classes[state]!)),
      };
    }
  }
  if (compareBehaviour(given, result.machine).verdict === 'different')
    throw new Error('a minimised automaton is wrong');
  return {
    ...result,
    classes: result.classes.map((members) => members.map((state) => reachable[state]!).sort((a, b) => a - b)),
  };
}
