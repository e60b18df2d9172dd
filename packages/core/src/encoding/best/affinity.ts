import { linksOf, type Link } from '../codes.ts';
import type { Table } from '../table.ts';

/**
 * By state: those whose codes should be near its own, with the terms that a differing bit is taken to cost, in all
 * `pull` for each member of a group. The next codes of one state share the terms of their common ones, and states that
 * go to one state share the terms of its code.
 */
export function affinities({ states, rows }: Table, pull: number): Link[][] {
  const groups = Array.from({ length: 2 * states }, () => new Set<number>());
  for (const { from, to } of pull ? rows : []) {
    if (to === null) continue;
    groups[from]!.add(to);
    groups[states + to]!.add(from);
  }
  const weights = new Map<number, number>();
  for (const group of groups)
    for (const a of group)
      for (const b of group)
        if (a < b) weights.set(a * states + b, (weights.get(a * states + b) ?? 0) + pull / (group.size - 1));
  return linksOf(
    states,
    [...weights].map(([key, weight]) => ({ ends: [Math.floor(key / states), key % states], weight })),
  );
}
