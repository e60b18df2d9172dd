import { issueTokenByEmail } from '../../apps/server/src/accounts/tokens.ts';
import { fillDemo } from '../../apps/server/src/demo/fill.ts';
import type { Services } from '../../apps/server/src/services.ts';
import { ask } from '../support/graphql.ts';
import { medianTime, type Figure } from './figure.ts';
import { withServer } from './with-server.ts';

const SIZE = 300;

async function measure(services: Services): Promise<Figure[]> {
  const { prisma, config } = services;
  await fillDemo(services, { size: SIZE, assignments: [{ template: 'part-1', stages: ['SUBMITTED'] }] });
  const scores = async () =>
    (await prisma.grade.findMany({ orderBy: { submission: { workId: 'asc' } } }))
      .map(({ score }) => score)
      .join();
  const oneByOne = await scores();
  await prisma.grade.deleteMany();
  await prisma.submission.deleteMany();

  const requests = [];
  for (const { assignmentId, projectId, members } of await prisma.work.findMany({
    include: { members: { include: { user: true } } },
  })) {
    const token = await issueTokenByEmail(prisma, members[0]!.user.email);
    const submit = `mutation { submit(assignmentId: "${assignmentId}", projectId: "${projectId}") { id } }`;
    requests.push(() => ask(`http://127.0.0.1:${config.port}`, token, submit));
  }
  const all = await medianTime(1, () => Promise.all(requests.map((send) => send())));
  if ((await scores()) !== oneByOne)
    throw new Error('The scores differ from those of one submission at a time');
  return [
    {
      name: 'Submissions that landed and were scored',
      value: await prisma.grade.count(),
      unit: '',
      least: SIZE,
    },
    { name: 'Until the last was acknowledged', value: all / 1000, unit: 's', limit: 60 },
  ];
}

/** A class hands in the whole of part 1 at the same instant. */
export default () => withServer(measure);
