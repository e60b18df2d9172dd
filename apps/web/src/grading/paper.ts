import type { Attempt } from '@sintez/coursework/worksheet';
import { documentKinds, type DocumentSnapshot } from '@sintez/documents';

export type Paper = Pick<Attempt, 'answers' | 'library'>;

export const answersIn = (snapshot?: DocumentSnapshot): Paper['answers'] =>
  snapshot?.kind === 'WORKSHEET' ? documentKinds.WORKSHEET.read(snapshot) : {};

/** The answers in a work's documents, and the circuits that they may name by a live document's id. */
export function paperOf(documents: readonly { id: string; title: string; content: unknown }[]): Paper {
  const sheets = documents.map(({ id, title, content }) => ({
    id,
    title,
    snapshot: content as DocumentSnapshot,
  }));
  return {
    answers: answersIn(sheets.find(({ snapshot }) => snapshot.kind === 'WORKSHEET')?.snapshot),
    library: new Map(
      sheets.flatMap(({ id, title, snapshot }) =>
        snapshot.kind === 'CIRCUIT' ? [[id, { title, diagram: snapshot }] as const] : [],
      ),
    ),
  };
}
