import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import type { Message } from '@sintez/core/derivation';
import type { SubmittedDocument, Synthesis } from '../generated/prisma/client.ts';

/** The JSON columns of a synthesis, as the core's values that were written to them. */
export const storedIn = (row: Synthesis) =>
  row as unknown as { spec: Specification; target: Target; circuit: Circuit | null; error: Message | null };

/** The circuit that was handed in with a document, and its target. */
export const submittedIn = (row: SubmittedDocument) =>
  row.circuit === null ? null : (row as unknown as { target: Target; circuit: Circuit });
