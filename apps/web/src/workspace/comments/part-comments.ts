import { createContext, use, useEffect } from 'react';

interface PartComments {
  /** Of open threads, by part. */
  counts: ReadonlyMap<string, number>;
  /** Shows the part's open thread, or starts one. */
  open(part: string): void;
  /** A new object each time a thread asks to show its part. */
  revealed?: { part: string };
}

type PartNames = ReadonlyMap<string, string>;

/** Outside a document's frame there are no comments. */
export const PartCommentsContext = createContext<PartComments & { setNames(names?: PartNames): void }>({
  counts: new Map(),
  open() {},
  setNames() {},
});

/** For the editor of a drawing. `names` are those of the parts that exist now, by id. */
export function usePartComments(names: PartNames): PartComments {
  const comments = use(PartCommentsContext);
  const { setNames } = comments;
  useEffect(() => setNames(names), [setNames, names]);
  return comments;
}
