import type { Attempt } from '@sintez/coursework/worksheet';
import { documentKinds } from '@sintez/documents';
import type * as Y from 'yjs';
import { useSnapshot } from '../workspace/live/use-snapshot.ts';

const answersIn = (doc: Y.Doc) => documentKinds.WORKSHEET.read(documentKinds.WORKSHEET.snapshot(doc));

export const useAnswers = (doc: Y.Doc): Attempt['answers'] => useSnapshot(doc, answersIn);
