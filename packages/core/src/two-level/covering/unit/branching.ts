import type { Budget } from '../../../search/budget.ts';
import { coreOf, type UnitTable } from './core.ts';
import { ascend } from './volume.ts';

/** Of the ascent at a node, which starts from the prices of its parent. */
const ROUNDS = 40;

/** Branch and bound for items that all cost 1. It learns by how much taking or dropping each item raises the bound. */
export class Brancher {
  private readonly budget: Budget;
  /** Two places an item, for dropping and for taking it; the last two are for all items. */
  private readonly gains: Float64Array;
  private readonly trials: Float64Array;

  constructor(items: number, budget: Budget) {
    this.budget = budget;
    [this.gains, this.trials] = [new Float64Array(2 * items + 2), new Float64Array(2 * items + 2)];
  }

  private gainOf(move: number): number {
    const { gains, trials } = this;
    const usual = gains.length - 2 + (move & 1);
    return (gains[move]! + (gains[usual]! + 0.1) / (trials[usual]! + 0.1)) / (trials[move]! + 1);
  }

  private learn(move: number, gain: number, distance: number): void {
    for (const place of [move, this.gains.length - 2 + (move & 1)]) {
      this.gains[place]! += Math.max(0, gain) / Math.max(0.1, distance);
      this.trials[place]!++;
    }
  }

  /** Some cover with fewer items than `ceiling`, once columns are taken and dropped. It pauses at each node; `onBound` is told the first bound. */
  *below(
    ceiling: number,
    table: UnitTable,
    taken: number[] = [],
    dropped: number[] = [],
    onBound?: (bound: number) => void,
  ): Generator<void, number[] | undefined> {
    const { budget } = this;
    yield;
    const reduced = coreOf(table, taken, dropped, budget);
    if (!reduced || reduced.chosen.length >= ceiling) return undefined;
    const { chosen, core } = reduced;
    if (!core.rows.count) return chosen;
    const room = ceiling - chosen.length;
    const { bound, reducedCosts, shares } = ascend(core, room, ROUNDS, budget);
    onBound?.(chosen.length + bound);
    const slack = room - 1 - bound;
    if (slack < 0) return undefined;

    const [needed, useless]: [number[], number[]] = [[], []];
    let [pivot, most] = [-1, -1];
    for (let column = 0; column < shares.length; column++) {
      const [cost, share, item] = [reducedCosts[column]!, shares[column]!, core.items[column]!];
      if (Math.abs(cost) > slack) (cost < 0 ? needed : useless).push(column);
      else {
        const score = share * this.gainOf(2 * item) * (1 - share) * this.gainOf(2 * item + 1);
        if (score > most) [pivot, most] = [column, score];
      }
    }
    const branch = (isTaken: boolean) =>
      this.below(
        room,
        core,
        isTaken ? [pivot, ...needed] : needed,
        isTaken ? useless : [pivot, ...useless],
        (own) =>
          this.learn(
            2 * core.items[pivot]! + Number(isTaken),
            own - bound,
            isTaken ? 1 - shares[pivot]! : shares[pivot]!,
          ),
      );
    const found =
      5 * (needed.length + useless.length) > shares.length
        ? yield* this.below(room, core, needed, useless)
        : ((yield* branch(true)) ?? (yield* branch(false)));
    return found && [...chosen, ...found];
  }
}
