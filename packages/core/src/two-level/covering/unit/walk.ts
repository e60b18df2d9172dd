import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import type { UnitTable } from './core.ts';

/** So many chosen columns are compared to find one to drop. */
const SAMPLE = 256;

/** The row-weighting search of `searchCover` on a packed table, with a cover one smaller than the best. It can be resumed. */
export class Walk {
  /** Columns. */
  best: number[] = [];
  private readonly table: UnitTable;
  private readonly random: Random;
  private readonly budget: Budget;
  private readonly weights: Int32Array;
  private readonly counts: Int32Array;
  /** The exclusive OR of the chosen columns of a row, which names the column when there is only one. */
  private readonly owners: Int32Array;
  /** The weight that a column would gain, or lose if it is chosen. */
  private readonly scores: Int32Array;
  private readonly changed: Int32Array;
  private readonly unmet: number[] = [];
  private readonly chosen: number[] = [];
  private readonly rowPlaces: Int32Array;
  private readonly columnPlaces: Int32Array;
  private move = 0;

  constructor(table: UnitTable, start: Iterable<number>, random: Random, budget: Budget) {
    [this.table, this.random, this.budget] = [table, random, budget];
    const { rows, columns } = table;
    const ofRows = () => new Int32Array(rows.count);
    const ofColumns = () => new Int32Array(columns.count);
    [this.weights, this.counts, this.owners] = [ofRows().fill(1), ofRows(), ofRows()];
    this.rowPlaces = ofRows().map((_, row) => this.unmet.push(row) - 1);
    [this.changed, this.columnPlaces] = [ofColumns(), ofColumns()];
    this.scores = ofColumns().map((_, column) => columns.starts[column + 1]! - columns.starts[column]!);
    for (const column of start) this.add(column);
    while (this.unmet.length) this.add(this.columnToAdd(-1));
    this.record();
  }

  private shift(row: number, change: number): void {
    const { scores, table } = this;
    const { starts, entries } = table.rows;
    const end = starts[row + 1]!;
    for (let at = starts[row]!; at < end; at++) scores[entries[at]!]! += change;
    this.budget.spent += 4 + ((end - starts[row]!) >> 1);
  }

  private add(column: number): void {
    const { counts, owners, scores, weights, unmet, rowPlaces } = this;
    const { starts, entries } = this.table.columns;
    const score = scores[column]!;
    this.columnPlaces[column] = this.chosen.push(column) - 1;
    for (let at = starts[column]!; at < starts[column + 1]!; at++) {
      const row = entries[at]!;
      const count = counts[row]!++;
      if (count === 1) scores[owners[row]!]! -= weights[row]!;
      else if (!count) {
        const last = unmet.pop()!;
        if (last !== row) unmet[(rowPlaces[last] = rowPlaces[row]!)] = last;
        this.shift(row, -weights[row]!);
      }
      owners[row]! ^= column;
    }
    scores[column] = score;
    this.changed[column] = this.move;
    this.budget.spent += 2 * (starts[column + 1]! - starts[column]!);
  }

  private drop(column: number): void {
    const { counts, owners, scores, weights, chosen, columnPlaces } = this;
    const { starts, entries } = this.table.columns;
    const [score, last] = [scores[column]!, chosen.pop()!];
    if (last !== column) chosen[(columnPlaces[last] = columnPlaces[column]!)] = last;
    for (let at = starts[column]!; at < starts[column + 1]!; at++) {
      const row = entries[at]!;
      const count = --counts[row]!;
      owners[row]! ^= column;
      if (count === 1) scores[owners[row]!]! += weights[row]!;
      else if (!count) {
        this.rowPlaces[row] = this.unmet.push(row) - 1;
        this.shift(row, weights[row]!);
      }
    }
    scores[column] = score;
    this.changed[column] = this.move;
  }

  /** The best column of some unmet row; the longest unchanged among equals. */
  private columnToAdd(tabu: number): number {
    const { scores, changed, unmet } = this;
    const { starts, entries } = this.table.rows;
    const row = unmet[this.random.below(unmet.length)]!;
    let best = entries[starts[row]!]!;
    let most = -1;
    for (let at = starts[row]!; at < starts[row + 1]!; at++) {
      const column = entries[at]!;
      const score = scores[column]!;
      if (score < most || column === tabu || (score === most && changed[column]! >= changed[best]!)) continue;
      best = column;
      most = score;
    }
    return best;
  }

  private columnToDrop(tabu: number): number {
    const { scores, changed, chosen } = this;
    const count = Math.min(SAMPLE, chosen.length);
    let best = chosen[0]!;
    let least = Infinity;
    for (let tried = 0, at = this.random.below(chosen.length); tried < count; tried++, at++) {
      const column = chosen[at < chosen.length ? at : at - chosen.length]!;
      const score = scores[column]!;
      if (score > least || column === tabu || (score === least && changed[column]! >= changed[best]!))
        continue;
      best = column;
      least = score;
    }
    this.budget.spent += 20 + (count >> 1);
    return best;
  }

  private record(): void {
    for (const column of [...this.chosen]) if (!this.scores[column]) this.drop(column);
    this.best = [...this.chosen];
  }

  /** Goes on for so many moves, or until the best cover has only `enough` columns, which is at least 1. */
  run(moves: number, enough: number): void {
    const { unmet, chosen, weights, budget } = this;
    let removed = -1;
    for (
      const end = this.move + moves;
      this.move++ < end && this.best.length > enough && !budget.exhausted;
    ) {
      const added = unmet.length ? this.columnToAdd(removed) : -1;
      if (added >= 0) this.add(added);
      while (chosen.length >= this.best.length) this.drop((removed = this.columnToDrop(added)));
      if (!unmet.length) this.record();
      for (let at = 0; at < unmet.length; at++) {
        weights[unmet[at]!]!++;
        this.shift(unmet[at]!, 1);
      }
    }
  }
}
