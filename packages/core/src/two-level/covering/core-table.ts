import type { Budget } from '../../search/budget.ts';
import { relax } from './bound.ts';
import { searchCover } from './local-search.ts';
import { compacted, type CoveringProblem } from './problem.ts';
import { independentParts, reduce } from './reduce.ts';
import { cheaperThan } from './solve.ts';

interface Part extends CoveringProblem {
  items: number[];
  best?: number[];
  bound: number;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** A covering problem whose items all cost 1, cut down to the parts of its cyclic core. It keeps the best cover and bound of each. */
export class CoreTable {
  private readonly chosen: number[];
  private readonly parts: Part[];

  constructor(demands: number[][], items: number, budget: Budget) {
    const costs = Array<number>(items).fill(1);
    const { chosen, core } = reduce(demands, costs, budget);
    this.chosen = chosen;
    this.parts = independentParts(core).map((part) => ({ ...compacted({ demands: part, costs }), bound: 1 }));
  }

  get rows(): number {
    return sum(this.parts.map((p) => p.demands.length));
  }

  /** No cover has fewer items. */
  get bound(): number {
    return this.chosen.length + sum(this.parts.map((part) => part.bound));
  }

  private get best(): number[] {
    return [...this.chosen, ...this.parts.flatMap(({ best, items }) => best!.map((item) => items[item]!))];
  }

  /**
   * The best cover after a local search of so many moves for each demand, or a `fresh` one. Given `room`, it first looks for
   * bounds, and stops once it is clear whether fewer items than that will do.
   */
  search(moves: number, seed: number, budget: Budget, room = 0, fresh = false): number[] {
    if (room) this.relax(budget);
    for (const part of this.parts) {
      if (room && (this.bound >= room || this.best.length < room)) break;
      if (part.best?.length === part.bound && !fresh) continue;
      const rows = part.demands.length;
      part.best = searchCover(part, Math.min(rows, moves) * rows, budget, {
        start: fresh ? [] : part.best,
        seed,
      });
    }
    return this.best;
  }

  /** Raises the bound to the Lagrangian one. It comes after a `search`. */
  relax(budget: Budget): number {
    for (const part of this.parts)
      if (part.bound < part.best!.length)
        part.bound = Math.max(part.bound, Math.ceil(relax(part, part.best!.length, budget).bound));
    return this.bound;
  }

  /** Branches until a cover has fewer items than `room`, or the bound shows that none has. It comes after a `search`. */
  solve(budget: Budget, room: number): number[] {
    for (const part of this.parts) {
      if (this.bound >= room || this.best.length < room) break;
      if (part.bound === part.best!.length) continue;
      const ceiling = Math.min(part.best!.length, room - this.bound + part.bound);
      const found = cheaperThan(ceiling, part, budget);
      part.best = found ?? part.best;
      if (!budget.exhausted) part.bound = found?.length ?? ceiling;
    }
    return this.best;
  }
}
