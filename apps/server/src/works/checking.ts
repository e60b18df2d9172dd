import type { Task, Verdict } from '@sintez/coursework/worksheet';
import { documentKinds, kindOf, type DocumentSnapshot } from '@sintez/documents';
import { hashOf } from '../database/hash.ts';
import type { SubmittedDocument, Work } from '../generated/prisma/client.ts';
import { asJson } from '../jobs/work.ts';
import type { Services } from '../services.ts';
import { bestCostsIn, costKey, progressIn, progressOf, taskIn, type ByStep } from './stored.ts';
import { workMessages } from './messages.ts';
import type { Paper } from './work-tasks.ts';

/** Works that were edited are checked again this often, for the dashboard. */
export const SWEEP_MILLISECONDS = 1500;
const SWEEP_BATCH = 20;

interface Sheet {
  id: string;
  title: string;
  snapshot: DocumentSnapshot;
}

export function paperOf(task: Task, worksheetId: string, sheets: readonly Sheet[]): Paper {
  const own = sheets.find(({ id }) => id === worksheetId)?.snapshot;
  return {
    task,
    answers: own?.kind === 'WORKSHEET' ? documentKinds.WORKSHEET.read(own) : {},
    circuits: sheets.flatMap(({ id, title, snapshot }): Paper['circuits'] =>
      snapshot.kind === 'CIRCUIT' ? [[id, { title, diagram: snapshot }]] : [],
    ),
  };
}

export const submittedPaper = (
  work: Pick<Work, 'task' | 'worksheetId'>,
  documents: readonly SubmittedDocument[],
): Paper =>
  paperOf(
    taskIn(work),
    work.worksheetId,
    documents.map(({ kind, title, snapshot }) => ({
      id: (snapshot as { id: string }).id,
      title,
      snapshot: kindOf(kind).parse(snapshot),
    })),
  );

export async function livePaper({ prisma, liveDocuments }: Services, work: Work): Promise<Paper> {
  const documents = await prisma.document.findMany({
    where: { projectId: work.projectId, deletedAt: null, kind: { in: ['WORKSHEET', 'CIRCUIT'] } },
  });
  const read = async ({ id, kind, title }: (typeof documents)[number]) => ({
    id,
    title,
    snapshot: await liveDocuments.read(id, kindOf(kind).snapshot),
  });
  return paperOf(taskIn(work), work.worksheetId, await Promise.all(documents.map(read)));
}

export async function liveVerdicts(services: Services, work: Work, only?: string): Promise<ByStep<Verdict>> {
  const paper = await livePaper(services, work);
  return only
    ? services.compute('checkOneStep', { paper, id: only })
    : (await services.compute('checkPapers', [paper]))[0]!;
}

/** Work is never turned away because a checker failed. A regrade checks it again. */
export async function verdictsToSubmit(
  { compute, log }: Pick<Services, 'compute' | 'log'>,
  paper: Paper,
): Promise<ByStep<Verdict>> {
  try {
    return (await compute('checkPapers', [paper]))[0]!;
  } catch (err) {
    log.warn({ err }, 'A submission was not checked');
    return Object.fromEntries(
      paper.task.steps.map(({ id }) => [id, { status: 'unreadable', message: workMessages.unchecked() }]),
    );
  }
}

async function announce({ prisma, events }: Services, { assignmentId }: Work): Promise<void> {
  const assignment = await prisma.assignment.findUnique({
    where: { id: assignmentId },
    select: { courseId: true },
  });
  if (assignment) await events.publish('class-work', assignment.courseId);
}

/** The flag is cleared first, so an edit during the check sets it again. Of several processes only one can clear it. */
async function claim({ prisma }: Services, flag: 'isStale' | 'needsCosts', take: number): Promise<Work[]> {
  const due = await prisma.work.findMany({ where: { [flag]: true }, select: { id: true }, take });
  if (!due.length) return [];
  return prisma.work.updateManyAndReturn({
    where: { id: { in: due.map(({ id }) => id) }, [flag]: true },
    data: { [flag]: false },
  });
}

export async function checkEditedWorks(services: Services): Promise<void> {
  for (const work of await claim(services, 'isStale', SWEEP_BATCH)) {
    try {
      const progress = progressOf(await liveVerdicts(services, work));
      if (hashOf(progress) === hashOf(progressIn(work))) continue;
      await services.prisma.work.updateMany({ where: { id: work.id }, data: { progress: asJson(progress) } });
      await announce(services, work);
    } catch (err) {
      services.log.warn({ err, workId: work.id }, 'A work was not checked');
    }
  }
}

/** One search in each turn, so that submissions and verdicts are never kept waiting by a class's worth of them. */
export async function findBestCosts(services: Services): Promise<void> {
  const { prisma, compute } = services;
  const [work] = await claim(services, 'needsCosts', 1);
  const grade =
    work &&
    (await prisma.grade.findFirst({ where: { submission: { workId: work.id } }, orderBy: { id: 'desc' } }));
  if (!work || !grade) return;
  const known = bestCostsIn(work);
  const [first, ...rest] = Object.entries(progressIn(grade)).filter(
    ([step, { cost, target }]) => cost !== undefined && !(costKey(step, target) in known),
  );
  if (!first) return;
  const [step, { target = 0 }] = first;
  const best = await compute('bestCost', { task: taskIn(work), step, target });
  const bestCosts = { ...known, [costKey(step, target)]: best ?? null };
  await prisma.work.updateMany({
    where: { id: work.id },
    data: { bestCosts, ...(rest.length && { needsCosts: true }) },
  });
  if (!rest.length) await announce(services, work);
}
