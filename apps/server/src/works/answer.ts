import { refuse } from '@sintez/core/derivation';
import { MAX_ANSWER_LENGTH } from '@sintez/coursework/worksheet';
import { setAnswerText, setField } from '@sintez/documents';
import type { Work } from '../generated/prisma/client.ts';
import type { MutationAnswerStepArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { limited } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { workMessages } from './messages.ts';
import { taskIn } from './stored.ts';

export async function answerStep(
  context: Context,
  work: Work,
  { step, text, fields }: MutationAnswerStepArgs,
): Promise<void> {
  const { policy, liveDocuments } = context;
  const { id: documentId } = await policy.require('edit', 'document', work.worksheetId);
  if (!taskIn(work).steps.some(({ id }) => id === step))
    refuse(workMessages.noStep({ step: step.slice(0, 40) }));
  limited(
    (text ?? '') + (fields ?? []).map(({ key, value }) => key + value).join(''),
    fieldNames.source(),
    2 * MAX_ANSWER_LENGTH,
  );
  await liveDocuments.edit(
    documentId,
    (doc) => {
      if (text != null) setAnswerText(doc, step, text);
      for (const { key, value } of fields ?? []) setField(doc, step, key, value);
    },
    (tx, doc) =>
      tx.documentReplica.createMany({
        data: { documentId, client: doc.clientID, userId: policy.user.id },
        skipDuplicates: true,
      }),
  );
}
