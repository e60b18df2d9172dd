import type { DocumentKind, DocumentSnapshot } from '../registry.ts';
import type { Changes } from './change.ts';
import { chartChanges, sketchChanges } from './control.ts';
import { diagramChanges } from './diagram.ts';
import { changedLines } from './lines.ts';
import { worksheetChanges } from './worksheet.ts';

type Of<Kind> = Extract<DocumentSnapshot, { kind: Kind }>;
type Comparer<Snapshot> = (before: Snapshot, after: Snapshot) => Partial<Changes>;

const textChanges: Comparer<{ source: string }> = (before, after) => ({
  lines: changedLines(before.source, after.source),
});

const COMPARERS: { [Kind in DocumentKind]: Comparer<Of<Kind>> } = {
  FUNCTION: textChanges,
  MICROPROGRAM: textChanges,
  WORKSHEET: (before, after) => ({ lines: worksheetChanges(before, after) }),
  CIRCUIT: (before, after) => ({ items: diagramChanges(before, after) }),
  AUTOMATON: (before, after) => ({ items: sketchChanges(before, after) }),
  GSA: (before, after) => ({ items: chartChanges(before, after) }),
};

/** What turns one snapshot of a document into another of the same kind. */
export function changesBetween(before: DocumentSnapshot, after: DocumentSnapshot): Changes {
  const compare = COMPARERS[after.kind] as Comparer<DocumentSnapshot>;
  return { lines: [], items: [], ...compare(before, after) };
}
