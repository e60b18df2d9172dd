import type { Cover } from '../../cubes/index.ts';
import { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';
import type { Table } from '../table.ts';
import { CodedRows } from './coded-rows.ts';
import { Grouping } from './grouping.ts';
import { anyOf, Placement, toleranceAt } from './placement.ts';

const HEAT = { first: 0.45, last: 0.13 };
/** Of 1024 steps, those that change codes. The rest only regroup the rows. */
const SWAPS = 500;

export interface Coding {
  codes: number[];
  cover: Cover;
}

/** Anneals codes and cover together: two codes change owners, and only the terms that this touches are mended. */
export function searchCodes(table: Table, start: Coding, steps: number, random: Random): Coding {
  if (!start.cover.count) return start;
  // A step costs more on cubes of many words.
  const budget = new Budget(steps / Math.max(1, start.cover.stride / 5));
  const placement = new Placement(start.codes);
  const rows = new CodedRows(table, placement, budget);
  const grouping = new Grouping(rows, rows.cubesOf(start.cover), random);
  const any = <Item>(items: readonly Item[]) => anyOf(items, random);
  let best = { codes: start.codes, terms: grouping.terms };

  function swap(first: number, second: number, changed: readonly number[]): void {
    placement.swap(first, second);
    for (const row of changed) rows.recode(row);
  }

  /** A state that goes where this row does, or comes from where it does: their codes gain by being near. */
  function friendOf({ from, to }: Table['rows'][number]): number {
    const other = table.rows[any(rows.around[to !== null && random.chance(700) ? to : from]!)]!;
    return other.from === from ? (other.to ?? from) : other.from;
  }

  while (!budget.exhausted) {
    budget.spent += 100;
    const { terms } = grouping;
    const most = terms.length + Math.floor(toleranceAt(HEAT, budget, random));
    if (random.chance(SWAPS)) {
      const row = any(table.rows);
      const first = placement.codes[row.from]!;
      const second = placement.otherCode(first, friendOf(row), random);
      const others = rows.around[placement.states[second]!] ?? [];
      const changed = rows.around[row.from]!.concat(
        others.filter((own) => table.rows[own]!.from !== row.from && table.rows[own]!.to !== row.from),
      );
      swap(first, second, changed);
      if (!grouping.mend(changed, undefined, most)) swap(first, second, changed);
    } else grouping.mend(random.chance(500) ? [random.below(table.rows.length)] : [], any(terms), most);
    if (grouping.terms.length <= best.terms.length && grouping.terms !== terms)
      best = { codes: Array.from(placement.codes), terms: grouping.terms };
  }
  return { codes: best.codes, cover: rows.coverOf(best.terms.map(({ cube }) => cube)) };
}
