import { plainText, refuse, type Locale } from '@sintez/core/derivation';
import { banksFor, templateNames, type Template } from '@sintez/coursework/worksheet';
import { daysFromNow } from '../accounts/secrets.ts';
import type { Stage } from '../generated/resolvers.ts';
import type { Services } from '../services.ts';
import { actorOn } from './act.ts';
import { demoMessages } from './messages.ts';
import { createPeople } from './people.ts';
import { bringTo, type Classroom } from './works.ts';

const MAX_STUDENTS = 1000;
const TEAM_SIZE = 3;
const GROUP_SIZE = 25;

interface DemoAssignment {
  template: Template;
  byTeams?: boolean;
  isReleased?: boolean;
  /** Works take these in turn. */
  stages: Stage[];
}

const ASSIGNMENTS: DemoAssignment[] = [
  {
    template: 'part-1',
    isReleased: true,
    stages: ['GRADED', 'SUBMITTED', 'RETURNED', 'WORKING', 'NOT_STARTED', 'SUBMITTED', 'GRADED', 'SUBMITTED'],
  },
  { template: 'analysis', stages: ['WORKING', 'SUBMITTED', 'NOT_STARTED'] },
  { template: 'gsa', byTeams: true, stages: ['WORKING', 'SUBMITTED', 'GRADED', 'NOT_STARTED'] },
];

async function setWork(classroom: Classroom, courseId: string, week: number, planned: DemoAssignment) {
  const { services, act, instructor, locale } = classroom;
  const { template, byTeams = false, isReleased, stages } = planned;
  const [bank] = banksFor(template);
  const input = {
    title: plainText(templateNames[template](), locale),
    description: plainText(demoMessages.description(), locale),
    dueAt: daysFromNow(7 * week).toISOString(),
    byTeams,
    worksheet: { template, source: bank ? { bank } : { seed: week } },
  };
  const assignmentId = await act(instructor, 'createAssignment', { courseId, input });
  await act(instructor, 'issueVariants', { assignmentId });
  const works = await services.prisma.work.findMany({
    where: { assignmentId },
    include: { members: { include: { user: true } } },
    orderBy: { number: 'asc' },
  });
  for (const [at, { members, ...work }] of works.entries())
    await bringTo(
      stages[at % stages.length]!,
      work,
      members.map(({ user }) => user),
      classroom,
    );
  if (isReleased) await act(instructor, 'releaseMarks', { assignmentId });
  return assignmentId;
}

export interface DemoOptions {
  size?: number;
  locale?: Locale;
  assignments?: DemoAssignment[];
}

/** A new course of synthetic accounts. Every verdict and score in it comes from the checkers. */
export async function fillDemo(
  services: Services,
  { size = 24, locale = 'en', assignments = ASSIGNMENTS }: DemoOptions = {},
) {
  if (!Number.isInteger(size) || size < 1 || size > MAX_STUDENTS)
    refuse(demoMessages.size({ most: MAX_STUDENTS }));
  const people = await createPeople(services.prisma, size, locale);
  const { instructor, students } = people;
  const act = actorOn(services, locale);

  const courseId = await act(instructor, 'createCourse', { name: plainText(demoMessages.course(), locale) });
  const groups = Math.max(2, Math.ceil(size / GROUP_SIZE));
  const roster = students.map(({ name, email }, at) => {
    const group = demoMessages.group({ number: 1 + Math.floor((at * groups) / size) });
    return [name, email, plainText(group, locale)].join();
  });
  const file = Buffer.from(['Name,E-mail,Group', ...roster].join('\n')).toString('base64');
  await act(instructor, 'importRoster', { courseId, file }, '__typename');
  await act(instructor, 'formTeams', { courseId, size: TEAM_SIZE });

  const assignmentIds: string[] = [];
  for (const [at, assignment] of assignments.entries())
    assignmentIds.push(await setWork({ services, act, instructor, locale }, courseId, at + 1, assignment));
  return { ...people, courseId, assignmentIds };
}
