import { refuse } from '@sintez/core/derivation';
import { MAX_ANSWER_LENGTH } from '@sintez/coursework/worksheet';
import { setAnswerText, setField } from '@sintez/documents';
import type { Work } from '../generated/prisma/client.ts';
import type { MutationAnswerStepArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { limited } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { closedMessages, workMessages } from './messages.ts';
import { taskIn } from './stored.ts';
import { termsOfWork } from './terms.ts';

export function requireStep(work: Work, step: string): void {
  if (!taskIn(work).steps.some(({ id }) => id === step))
    refuse(workMessages.noStep({ step: step.slice(0, 40) }));
}

export async function answerStep(
  context: Context,
  work: Work,
  { step, text, fields }: MutationAnswerStepArgs,
): Promise<void> {
  const { policy, loaders, liveDocuments } = context;
  const { closed } = await termsOfWork(loaders, work);
  if (closed) throw new Refusal('CONFLICT', closedMessages[closed]());
  requireStep(work, step);
  const author = { documentId: work.worksheetId, userId: policy.user.id };
  limited(
    (text ?? '') + (fields ?? []).map(({ key, value }) => key + value).join(''),
    fieldNames.source(),
    2 * MAX_ANSWER_LENGTH,
  );
  await liveDocuments.edit(
    work.worksheetId,
    (doc) => {
      if (text != null) setAnswerText(doc, step, text);
      for (const { key, value } of fields ?? []) setField(doc, step, key, value);
    },
    async (tx, doc) => {
      await tx.documentReplica.createMany({
        data: { ...author, client: doc.clientID },
        skipDuplicates: true,
      });
      await tx.documentEditor.upsert({
        where: { documentId_userId: author },
        create: author,
        update: { lastEditAt: new Date() },
      });
    },
  );
}
