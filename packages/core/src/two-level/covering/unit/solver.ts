import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import { Brancher } from './branching.ts';
import { coreOf, tableOfDemands, type UnitTable } from './core.ts';
import { partsOf } from './parts.ts';
import { ascend } from './volume.ts';
import { Walk } from './walk.ts';

const ROOT_ROUNDS = 1000;
/** Moves of the local search for each row, between turns of the branching. */
const TURN = 20;
/** Branching seldom closes a wider gap between the cover and the bound. */
const NARROW = 5;
/** Good covers seldom have a column of a higher reduced cost. */
const PROMISING = 0.2;

interface Part {
  table: UnitTable;
  walk: Walk;
  /** Items. */
  best: number[];
  bound: number;
  reducedCosts?: Float64Array;
}

/** For each set of demands, the column that meets the most of them. */
function columnsLike(
  sets: readonly (readonly number[])[],
  { rows, demands }: UnitTable,
  budget: Budget,
): Set<number> {
  const rowOf = new Map(Array.from(demands, (demand, row) => [demand, row]));
  const columns = new Set<number>();
  for (const set of sets) {
    const counts = new Map<number, number>();
    let [best, most] = [-1, 0];
    for (const demand of set) {
      const row = rowOf.get(demand);
      if (row === undefined) continue;
      for (let at = rows.starts[row]!; at < rows.starts[row + 1]!; at++) {
        const column = rows.entries[at]!;
        const count = (counts.get(column) ?? 0) + 1;
        counts.set(column, count);
        if (count > most) [best, most] = [column, count];
      }
    }
    budget.spend(4 * set.length + 20 * counts.size);
    if (most) columns.add(best);
  }
  return columns;
}

/** A large covering problem whose items all cost 1. It keeps a cover and a bound for each part of the cyclic core. */
export class UnitSolver {
  private readonly chosen: number[];
  private readonly parts: Part[];
  private readonly random: Random;
  private readonly budget: Budget;

  /** Every demand has an item. The first cover is made of items like the `hints`, which are sets of demands. */
  constructor(
    demands: number[][],
    items: number,
    random: Random,
    budget: Budget,
    hints: readonly (readonly number[])[] = [],
  ) {
    const { chosen, core } = coreOf(tableOfDemands(demands, items), [], [], budget, true)!;
    [this.chosen, this.random, this.budget] = [chosen, random, budget];
    this.parts = partsOf(core, budget).map((table) => {
      const walk = new Walk(table, columnsLike(hints, table, budget), random, budget);
      return { table, walk, best: walk.best.map((column) => table.items[column]!), bound: 1 };
    });
  }

  /** No cover has fewer items. */
  get bound(): number {
    return this.parts.reduce((sum, { bound }) => sum + bound, this.chosen.length);
  }

  get best(): number[] {
    return [...this.chosen, ...this.parts.flatMap(({ best }) => best)];
  }

  private walk(part: Part, moves: number): void {
    const { walk, table } = part;
    walk.run(table.rows.count * Math.min(moves, table.rows.count), part.bound);
    if (walk.best.length <= part.best.length) part.best = walk.best.map((column) => table.items[column]!);
  }

  /** A local search of so many moves for each row. */
  search(moves: number): void {
    for (const part of this.parts) this.walk(part, moves);
  }

  /** A quick cover that owes nothing to the best one. */
  another(): number[] {
    const found = this.parts.flatMap(({ table }) => {
      const walk = new Walk(table, [], this.random, this.budget);
      walk.run(table.rows.count >> 1, 1);
      return walk.best.map((column) => table.items[column]!);
    });
    return [...this.chosen, ...found];
  }

  /** Raises the bound to the Lagrangian one. */
  relax(budget = this.budget): void {
    for (const part of this.parts) {
      if (part.bound === part.best.length) continue;
      const { bound, reducedCosts } = ascend(part.table, part.best.length, ROOT_ROUNDS, budget);
      part.bound = Math.max(part.bound, Math.ceil(bound));
      part.reducedCosts = reducedCosts;
    }
  }

  /** A local search among the promising columns only. Each call of the result is a turn of it. */
  private narrowed(part: Part): () => void {
    const { table, reducedCosts } = part;
    const held = new Set(part.walk.best);
    const dropped = [...table.items.keys()].filter(
      (column) => reducedCosts![column]! > PROMISING && !held.has(column),
    );
    const { chosen, core } = coreOf(table, [], dropped, this.budget)!;
    const walk = new Walk(core, [], this.random, this.budget);
    return () => {
      walk.run(TURN * core.rows.count, Math.max(1, part.bound - chosen.length));
      if (chosen.length + walk.best.length < part.best.length)
        part.best = [...chosen, ...walk.best.map((column) => core.items[column]!)];
    };
  }

  /** Searches and branches by turns until the cover has fewer items than `room`, the bound shows that none has, or the budget ends. */
  decide(room: number, onTurn?: () => void): void {
    const { budget } = this;
    const isOpen = () => this.bound < room && this.best.length >= room && !budget.exhausted;
    if (isOpen()) this.relax();
    if (isOpen()) this.search(TURN);
    for (const part of this.parts) {
      if (part.bound === part.best.length || !isOpen()) continue;
      const walkNarrowly = this.narrowed(part);
      const brancher = new Brancher(part.table.items.at(-1)! + 1, budget);
      while (part.bound < part.best.length && isOpen()) {
        const ceiling = Math.min(part.best.length, room - this.bound + part.bound);
        const tree = brancher.below(ceiling, part.table);
        let state = tree.next();
        for (let turn = 1; !state.done && part.best.length >= ceiling && !budget.exhausted; turn++) {
          onTurn?.();
          const start = budget.spent;
          if (turn % 4) walkNarrowly();
          else this.walk(part, TURN);
          // The longer the local search fails, the likelier it is that only the proof is missing.
          const end =
            budget.spent +
            1e5 +
            (budget.spent - start) * (ceiling - part.bound <= NARROW ? Math.min(turn / 8, 8) : 1 / 16);
          while (!state.done && budget.spent < end && !budget.exhausted) state = tree.next();
        }
        if (!state.done) continue;
        if (!state.value) part.bound = ceiling;
        else if (state.value.length < part.best.length) part.best = state.value;
      }
    }
  }
}
