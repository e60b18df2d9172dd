import type { Random } from '@sintez/core/search';
import type { Draft } from '../entry.ts';

export interface Generator {
  /** The least and the most difficulty of what is issued. */
  band: [number, number];
  /** One try, which may come to nothing. */
  draft(random: Random): Draft | undefined;
}

export const pick = <Item>(random: Random, items: readonly Item[]): Item =>
  items[random.below(items.length)]!;

/** Both ends are included. */
export const between = (random: Random, least: number, most: number): number =>
  least + random.below(most - least + 1);

export const dependsOnAll = (table: string): boolean =>
  Array.from({ length: Math.log2(table.length) }, (_, bit) => 1 << bit).every((mask) =>
    [...table].some((value, row) => value === '1' && table[row ^ mask] === '0'),
  );
