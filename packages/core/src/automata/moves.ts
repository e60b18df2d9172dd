import { ALWAYS, Bdd, NEVER, type Condition } from '../boolean/bdd.ts';
import type { Cube } from '../boolean/cube.ts';
import { InputError, type Diagnostic } from '../derivation/diagnostic.ts';
import {
  anyValue,
  meet,
  transitionsByState,
  type Channel,
  type Machine,
  type Transition,
} from './machine.ts';
import { messages } from './messages.ts';
import { vectorNotation } from './notation.ts';

/** All the inputs on which a state does one thing. */
export interface Move {
  when: Condition;
  to: number | null;
  output: Cube;
}

interface Flaw {
  /** Two transitions disagree, or none applies. */
  kind: 'conflict' | 'gap';
  state: number;
  /** An input that shows it. */
  vector: string;
  /** The places of the transitions at fault. */
  transitions: number[];
  diagnostic: Diagnostic;
}

const legalInputs = (bdd: Bdd, { letters }: Channel): Condition =>
  letters?.reduce((set, { code }) => bdd.or(set, bdd.cube(code)), NEVER) ?? ALWAYS;

/** What two moves ask together, or undefined if they contradict each other. */
function agreed(a: Omit<Move, 'when'>, b: Omit<Move, 'when'>): Omit<Move, 'when'> | undefined {
  const output = meet(a.output, b.output);
  const isClash = output === undefined || (a.to !== null && b.to !== null && a.to !== b.to);
  return isClash ? undefined : { to: a.to ?? b.to, output };
}

/** The moves of one state, which share no input; or an input on which its transitions disagree. */
function movesOfState(bdd: Bdd, rows: readonly Transition[]): Move[] | string {
  const moves = new Map<string, Move>();
  const add = (when: Condition, { to, output }: Omit<Move, 'when'>) => {
    const key = `${to} ${output}`;
    if (when !== NEVER) moves.set(key, { when: bdd.or(moves.get(key)?.when ?? NEVER, when), to, output });
  };
  let covered = NEVER;
  for (const row of rows) {
    const when = bdd.cube(row.when);
    for (const [key, move] of bdd.and(when, covered) === NEVER ? [] : [...moves]) {
      const common = bdd.and(when, move.when);
      if (common === NEVER) continue;
      const both = agreed(move, row);
      if (!both) return bdd.example(common);
      const rest = bdd.without(moves.get(key)!.when, common);
      moves.delete(key);
      add(rest, move);
      add(common, both);
    }
    add(bdd.without(when, covered), row);
    covered = bdd.or(covered, when);
  }
  return [...moves.values()];
}

/** `rows` are the transitions of the state, and `placeOf` gives their places among all. */
function conflictAt(
  machine: Machine,
  rows: readonly Transition[],
  vector: string,
  placeOf?: Map<Transition, number>,
): Flaw {
  const { states, input } = machine;
  const state = rows[0]!.from;
  const taken = rows.filter(({ when }) => meet(when, vector) !== undefined);
  const places = taken.flatMap((row) => placeOf?.get(row) ?? []);
  const targets = [...new Set(taken.flatMap(({ to }) => to ?? []))].map((to) => states[to]!.name);
  const values = { state: states[state]!.name, input: vectorNotation(input, vector) };
  const message =
    targets.length > 1
      ? messages.twoTargets({ ...values, first: targets[0]!, second: targets[1]! })
      : messages.twoOutputs(values);
  return { kind: 'conflict', state, vector, transitions: places, diagnostic: { severity: 'error', message } };
}

/** For each state, what it does on every input. Inputs that no transition takes make a move that asks nothing. */
export function movesOf(machine: Machine, bdd: Bdd): Move[][] {
  const legal = legalInputs(bdd, machine.input);
  const free = anyValue(machine.output);
  return transitionsByState(machine).map((rows) => {
    const found = movesOfState(bdd, rows);
    if (typeof found === 'string') throw new InputError(conflictAt(machine, rows, found).diagnostic);
    const moves = found.filter(({ to, output }) => to !== null || output !== free);
    const rest = moves.reduce((set, { when }) => bdd.without(set, when), legal);
    return rest === NEVER ? moves : [...moves, { when: rest, to: null, output: free }];
  });
}

/** At most one flaw for each state. A conflict is an error; a gap is a warning, since it only makes the automaton partial. */
export function flawsOf(machine: Machine): Flaw[] {
  const bdd = new Bdd(machine.input.bits.length);
  const legal = legalInputs(bdd, machine.input);
  const places = new Map(machine.transitions.map((row, place) => [row, place]));
  return transitionsByState(machine).flatMap((rows, state): Flaw[] => {
    const moves = movesOfState(bdd, rows);
    if (typeof moves === 'string') return [conflictAt(machine, rows, moves, places)];
    const rest = moves.reduce((set, { when }) => bdd.without(set, when), legal);
    if (rest === NEVER) return [];
    const vector = bdd.example(rest);
    const { name } = machine.states[state]!;
    const message = rows.length
      ? messages.gap({ state: name, input: vectorNotation(machine.input, vector) })
      : messages.deadEnd({ state: name });
    return [{ kind: 'gap', state, vector, transitions: [], diagnostic: { severity: 'warning', message } }];
  });
}

export const leavesNothingOpen = ({ states }: Machine, moves: readonly Move[][]): boolean =>
  states.every(({ mark }) => !mark.includes('X')) &&
  moves.every((own) => own.every(({ to, output }) => to !== null && !output.includes('X')));

/** Every transition and every output is given. */
export const isWhole = (machine: Machine): boolean =>
  leavesNothingOpen(machine, movesOf(machine, new Bdd(machine.input.bits.length)));

/** Moves as rows of a table: one for each letter, or else a short cover. */
export function rowsOfMoves(
  bdd: Bdd,
  { letters }: Channel,
  from: number,
  moves: readonly Move[],
): Transition[] {
  const asking = moves.filter(({ to, output }) => to !== null || /[01]/.test(output));
  const cubesOf = (when: Condition) =>
    letters?.map(({ code }) => code).filter((code) => bdd.and(when, bdd.cube(code)) !== NEVER) ??
    bdd.cover(when);
  return asking
    .flatMap(({ when, to, output }) => cubesOf(when).map((cube) => ({ from, when: cube, to, output })))
    .sort((a, b) => (a.when < b.when ? -1 : 1));
}
