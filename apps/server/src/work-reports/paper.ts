import { refuse } from '@sintez/core/derivation';
import type { DesignRow } from '../documents/content.ts';
import { designMessages } from '../documents/messages.ts';
import type { Context } from '../graphql/context.ts';
import { livePaper, submittedPaper } from '../works/checking.ts';
import type { Paper } from '../works/work-tasks.ts';

/** The task and the answers of a worksheet that the viewer may read. A copy outside its work has no task. */
export async function paperOfSheet(context: Context, sheet: DesignRow): Promise<Paper> {
  const { loaders } = context;
  const isSubmitted = 'snapshot' in sheet;
  const workId = isSubmitted
    ? (await loaders.submission(sheet.submissionId))?.workId
    : (await loaders.workIn(sheet.projectId))?.id;
  const work = (workId && (await loaders.work(workId))) || refuse(designMessages.noReport());
  return isSubmitted
    ? submittedPaper(work, await loaders.submittedDocuments(sheet.submissionId))
    : livePaper(context, work);
}
