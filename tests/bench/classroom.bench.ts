import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import pg from 'pg';
import { issueTokenByEmail } from '../../apps/server/src/accounts/tokens.ts';
import { fillDemo } from '../../apps/server/src/demo/fill.ts';
import { projectPath } from '../../apps/server/src/paths.ts';
import type { Services } from '../../apps/server/src/services.ts';
import { ask } from '../support/graphql.ts';
import { until } from '../support/until.ts';
import { medianTime, type Figure } from './figure.ts';
import { withServer } from './with-server.ts';

const SIZE = Number(process.env.CLASS_SIZE ?? 300);

const example = (name: string) => readFileSync(projectPath('graphql', 'examples', `${name}.graphql`), 'utf8');

async function measure(services: Services): Promise<Figure[]> {
  const { prisma, config } = services;
  const { instructor, students, assignmentIds } = await fillDemo(services, {
    size: SIZE,
    assignments: [{ template: 'part-1', stages: ['SUBMITTED'] }],
  });
  const id = assignmentIds[0]!;
  // The search for the best circuits is left running, as it is after a real deadline.
  await until(async () => !(await prisma.work.count({ where: { isStale: true } })), 600);
  async function as({ email }: { email: string }) {
    const token = await issueTokenByEmail(prisma, email);
    return <Answer>(query: string, variables?: object) =>
      ask(`http://127.0.0.1:${config.port}`, token, query, variables) as Promise<Answer>;
  }
  const [teacher, student] = [await as(instructor), await as(students[0]!)];

  const work = await student<{ id: string; steps: { id: string }[] }>(example('start-work'), {
    assignmentId: id,
  });
  const verdicts = (step?: string) =>
    student('query($id: ID!, $step: String) { work(id: $id) { verdicts(step: $step) { message } } }', {
      id: work.id,
      step,
    });
  const steps: number[] = [];
  for (const step of work.steps) steps.push(await medianTime(9, () => verdicts(step.id)));
  const sheet = await medianTime(9, () => verdicts());

  const dashboard = () => teacher(example('dashboard'), { id });
  const shown = await medianTime(9, dashboard);
  const spy = mock.method(pg.Client.prototype, 'query');
  await dashboard();
  const queries = spy.mock.callCount();
  spy.mock.restore();

  // Another scale changes every score.
  await prisma.assignment.update({ where: { id }, data: { maxScore: 100 } });
  let token = '';
  const preview = await medianTime(1, async () => {
    ({ token } = await teacher<{ token: string }>(example('preview-regrade'), { assignmentId: id }));
  });
  const regrade = await medianTime(1, () =>
    teacher(`mutation { regrade(assignmentId: "${id}", token: "${token}") { checked } }`),
  );
  if ((await prisma.grade.count({ where: { reason: 'REGRADED' } })) !== SIZE)
    throw new Error('Not every submission was regraded');

  return [
    {
      name: 'The slowest step’s verdict, through the API',
      value: Math.max(...steps),
      unit: 'ms',
      limit: 100,
    },
    { name: `The verdicts of all ${steps.length} steps`, value: sheet, unit: 'ms' },
    { name: `The dashboard of ${SIZE} students`, value: shown, unit: 'ms', limit: 1000 },
    { name: 'Its SQL queries', value: queries, unit: '' },
    { name: `The preview of a regrade of ${SIZE} submissions`, value: preview / 1000, unit: 's', limit: 60 },
    { name: 'The regrade itself', value: regrade / 1000, unit: 's', limit: 60 },
  ];
}

/** A synthetic class that has handed in part 1 of the coursework, slips and all. */
export default () => withServer(measure);
