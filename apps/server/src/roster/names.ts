import type { Locale } from '@sintez/core/derivation';

/** Names of groups or teams with the same key are one name. */
export const nameKey = (name: string): string => name.toLowerCase();

/** A group's numbered team. With a slash or a dash, a spreadsheet could take it for a date. */
export const teamIn = (group: string, number: number): string => `${group} (${number})`;

export function sortedByName<Row extends { name: string }>(rows: Row[], locale: Locale): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return [...rows].sort((a, b) => compare(a.name, b.name));
}
