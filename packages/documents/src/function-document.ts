import { readFunctionSource } from '@sintez/core/formats';
import { textKind, type TextSnapshot } from './text-document.ts';

export type FunctionSnapshot = TextSnapshot<'FUNCTION'>;

export const { definition: functionDocument, snapshot: functionSnapshot } = textKind(
  'FUNCTION',
  readFunctionSource,
);
