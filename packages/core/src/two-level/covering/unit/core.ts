import type { Budget } from '../../../search/budget.ts';
import { sparseOf, transposed, type Sparse } from './sparse.ts';

/** The rows or the columns of a table while it is being reduced. */
class Side {
  readonly lines: Sparse;
  /** The marks that each line has left, or -1 once it is struck. */
  readonly sizes: Int32Array;
  /** The lines that have lost a mark since they were last compared with the others. */
  readonly changed: number[] = [];
  readonly isChanged: Uint8Array;
  readonly stamps: Int32Array;

  constructor(lines: Sparse) {
    this.lines = lines;
    [this.sizes, this.stamps, this.isChanged] = [
      new Int32Array(lines.count),
      new Int32Array(lines.count),
      new Uint8Array(lines.count),
    ];
    for (let line = 0; line < lines.count; line++)
      this.sizes[line] = lines.starts[line + 1]! - lines.starts[line]!;
  }

  touch(line: number): void {
    if (!this.isChanged[line]) this.changed.push(line);
    this.isChanged[line] = 1;
  }

  strike(line: number, across: Side): void {
    const { starts, entries } = this.lines;
    if (this.sizes[line]! < 0) return;
    this.sizes[line] = -1;
    for (let at = starts[line]!; at < starts[line + 1]!; at++) {
      const other = entries[at]!;
      if (across.sizes[other]! <= 0) continue;
      across.sizes[other]!--;
      across.touch(other);
    }
  }

  /** The lines that have all the marks of one, or just the first of them. `stamp` is new each time. */
  supersets(line: number, across: Side, stamp: number, most: number, budget: Budget): number[] {
    const { starts, entries } = this.lines;
    const { stamps, sizes: lengths } = across;
    const [size, found] = [this.sizes[line]!, [] as number[]];
    let rarest = -1;
    let steps = 10 + starts[line + 1]! - starts[line]!;
    for (let at = starts[line]!; at < starts[line + 1]!; at++) {
      const mark = entries[at]!;
      if (lengths[mark]! < 0) continue;
      stamps[mark] = stamp;
      if (rarest < 0 || lengths[mark]! < lengths[rarest]!) rarest = mark;
    }
    for (
      let place = across.lines.starts[rarest]!;
      place < across.lines.starts[rarest + 1]! && found.length < most;
      place++
    ) {
      const other = across.lines.entries[place]!;
      steps++;
      if (other === line || this.sizes[other]! < size) continue;
      const end = starts[other + 1]!;
      let [at, spare] = [starts[other]!, end - starts[other]! - size];
      while (at < end && (stamps[entries[at]!] === stamp || spare-- > 0)) at++;
      steps += at - starts[other]!;
      if (at === end) found.push(other);
    }
    budget.spent += steps;
    return found;
  }
}

/** A covering table whose items all cost 1, in the packed form that branching needs. */
export interface UnitTable {
  rows: Sparse;
  columns: Sparse;
  /** The item of each column. */
  items: Int32Array;
  /** The demand of each row. */
  demands: Int32Array;
  /** The Lagrangian multiplier of each row, which a smaller table inherits. */
  prices: Float64Array;
}

export function tableOfDemands(demands: readonly number[][], items: number): UnitTable {
  const rows = sparseOf(demands);
  const numbers = (count: number) => new Int32Array(count).map((_, at) => at);
  return {
    rows,
    columns: transposed(rows, items),
    items: numbers(items),
    demands: numbers(rows.count),
    prices: new Float64Array(rows.count),
  };
}

/**
 * The cyclic core that is left when some columns are taken and some dropped, and all the items that are taken on the way.
 * Undefined if some row loses all its columns. Unless it `isNew`, the table is taken to be a core already.
 */
export function coreOf(
  table: UnitTable,
  taken: readonly number[],
  dropped: readonly number[],
  budget: Budget,
  isNew = false,
): { chosen: number[]; core: UnitTable } | undefined {
  const [rows, columns] = [new Side(table.rows), new Side(table.columns)];
  const { starts, entries } = table.rows;
  const chosen: number[] = [];
  const [prices, demands] = [table.prices.slice(), table.demands.slice()];
  function take(column: number): void {
    chosen.push(table.items[column]!);
    for (let at = table.columns.starts[column]!; at < table.columns.starts[column + 1]!; at++)
      rows.strike(table.columns.entries[at]!, columns);
  }
  if (isNew)
    for (const side of [rows, columns]) for (let line = 0; line < side.lines.count; line++) side.touch(line);
  for (const column of dropped) columns.strike(column, rows);
  for (const column of taken) take(column);
  for (let stamp = 1; rows.changed.length || columns.changed.length; stamp++) {
    const side = rows.changed.length ? rows : columns;
    const line = side.changed.pop()!;
    const size = side.sizes[line]!;
    side.isChanged[line] = 0;
    if (size < 0) continue;
    if (side === columns) {
      if (!size || (!budget.exhausted && columns.supersets(line, rows, stamp, 1, budget).length))
        columns.strike(line, rows);
    } else if (!size) return undefined;
    else if (size === 1)
      take(entries.subarray(starts[line], starts[line + 1]).find((column) => columns.sizes[column]! >= 0)!);
    else if (!budget.exhausted)
      for (const other of rows.supersets(line, columns, stamp, Infinity, budget)) {
        prices[line]! += prices[other]!;
        rows.strike(other, columns);
      }
  }

  const places = columns.stamps;
  const items = new Int32Array(table.items.length);
  let [width, count, size] = [0, 0, 0];
  for (let column = 0; column < items.length; column++)
    if (columns.sizes[column]! > 0) items[(places[column] = width++)] = table.items[column]!;
  const kept = {
    count,
    starts: new Int32Array(starts.length),
    entries: new Int32Array(starts[table.rows.count]!),
  };
  for (let row = 0; row < table.rows.count; row++) {
    if (rows.sizes[row]! < 0) continue;
    for (let at = starts[row]!; at < starts[row + 1]!; at++)
      if (columns.sizes[entries[at]!]! > 0) kept.entries[size++] = places[entries[at]!]!;
    demands[count] = demands[row]!;
    prices[count++] = prices[row]!;
    kept.starts[count] = size;
  }
  kept.count = count;
  budget.spend(3000 + 4 * kept.entries.length);
  return {
    chosen,
    core: {
      rows: kept,
      columns: transposed(kept, width),
      items: items.subarray(0, width),
      demands: demands.subarray(0, count),
      prices: prices.subarray(0, count),
    },
  };
}
