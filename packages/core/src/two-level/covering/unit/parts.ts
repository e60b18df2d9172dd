import type { Budget } from '../../../search/budget.ts';
import { compacted } from '../problem.ts';
import { independentParts } from '../reduce.ts';
import { tableOfDemands, type UnitTable } from './core.ts';

/** The tables that a core falls into, which share no column; the smallest first. */
export function partsOf(core: UnitTable, budget: Budget): UnitTable[] {
  const { starts, entries, count } = core.rows;
  const lists = Array.from({ length: count }, (_, row) =>
    Array.from(entries.subarray(starts[row], starts[row + 1])),
  );
  const parts = independentParts(lists);
  budget.spend(30 * starts[count]!);
  if (parts.length === 1) return [core];
  const demandOf = new Map(lists.map((list, row) => [list, core.demands[row]!]));
  return parts.map((part) => {
    const { items, demands } = compacted({ demands: part, costs: [] });
    return {
      ...tableOfDemands(demands, items.length),
      items: Int32Array.from(items, (column) => core.items[column]!),
      demands: Int32Array.from(part, (list) => demandOf.get(list)!),
    };
  });
}
