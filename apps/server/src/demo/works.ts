import { plainText, type Locale } from '@sintez/core/derivation';
import { Random } from '@sintez/core/search';
import type { Answer } from '@sintez/coursework/worksheet';
import { setAnswerText, setField } from '@sintez/documents';
import { daysFromNow } from '../accounts/secrets.ts';
import type { User, Work } from '../generated/prisma/client.ts';
import type { Stage } from '../generated/resolvers.ts';
import type { Services } from '../services.ts';
import { taskIn } from '../works/stored.ts';
import type { Act } from './act.ts';
import { demoMessages } from './messages.ts';
import { spoiled } from './slips.ts';

export interface Classroom {
  services: Services;
  act: Act;
  instructor: User;
  locale: Locale;
}

/** The chance of a slip in a step, per mille, from work to work. */
const SLIP_CHANCES = [250, 0, 500, 100, 350, 150, 0];

/** One edit, stored as that of an editor is. */
const write = ({ liveDocuments }: Services, documentId: string, author: User, answers: [string, Answer][]) =>
  liveDocuments.edit(
    documentId,
    (doc) => {
      for (const [step, { text, fields }] of answers) {
        setAnswerText(doc, step, text);
        for (const [key, value] of Object.entries(fields)) setField(doc, step, key, value);
      }
    },
    (tx, doc) => tx.documentReplica.create({ data: { documentId, client: doc.clientID, userId: author.id } }),
  );

/** Takes a work that has been issued to the given stage. Teammates share its steps. */
export async function bringTo(
  stage: Stage,
  work: Work,
  authors: User[],
  classroom: Classroom,
): Promise<void> {
  const { services, act, instructor, locale } = classroom;
  if (stage === 'NOT_STARTED') return;
  const random = new Random(work.number);
  const right = Object.entries(await services.compute('solve', taskIn(work)));
  const done = stage === 'WORKING' ? right.slice(0, 1 + random.below(right.length - 1)) : right;
  const chance = SLIP_CHANCES[(work.number - 1) % SLIP_CHANCES.length]!;
  const answers = done.map(([step, answer]): [string, Answer] => [
    step,
    random.chance(chance) ? spoiled(answer, random) : answer,
  ]);
  for (const [turn, author] of authors.entries())
    await write(
      services,
      work.worksheetId,
      author,
      answers.filter((_, at) => at % authors.length === turn),
    );
  if (stage === 'WORKING') return;

  const { assignmentId, projectId } = work;
  const submissionId = await act(authors[0]!, 'submit', { assignmentId, projectId });
  if (stage === 'SUBMITTED') return;
  const step = answers.find(([, answer], at) => answer !== right[at]![1])?.[0];
  if (step)
    await act(instructor, 'addComment', {
      submissionId,
      step,
      body: plainText(demoMessages.comment(), locale),
    });
  if (stage === 'RETURNED')
    await act(instructor, 'returnSubmission', { submissionId, until: daysFromNow(7).toISOString() });
  else await act(instructor, 'gradeSubmission', { submissionId });
}
