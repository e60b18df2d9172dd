import type { Changes } from './changes-view.tsx';

const MARKS = ['added', 'removed', 'changed'] as const;

/** By the id of each changed thing of one `subject`, such as a part: how to mark it in a picture. */
export const marksOf = ({ items }: Changes, of: string) =>
  new Map(
    items.flatMap(({ subject, subjectId, type }) => {
      const mark = MARKS.find((one) => one === type.toLowerCase());
      return subject === of && mark ? [[subjectId, mark] as const] : [];
    }),
  );

export function lostOf<Item extends { id: string }>(before: readonly Item[], after: readonly Item[]): Item[] {
  const kept = new Set(after.map(({ id }) => id));
  return before.filter(({ id }) => !kept.has(id));
}
