import { expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { classOf, gradeOf, inHours, SHORT } from './classroom.ts';
import { example, subscribe, useServer } from './client.ts';

const server = useServer();

/** Each student hands in a right table and nothing else, for half the mark. */
async function halfDone(size) {
  const room = await classOf(server, {}, size);
  const submissions = [];
  for (const student of room.students) {
    const work = await room.start(student);
    await work.solve('table');
    submissions.push(await work.submit());
  }
  const preview = () => room.instructor.ask(example('preview-regrade'), { assignmentId: room.id });
  const regrade = ({ token }) =>
    room.instructor.refusal(
      `mutation { regrade(assignmentId: "${room.id}", token: "${token}") { checked } }`,
    );
  return { ...room, submissions, preview, regrade };
}

it('lets no instructor overwrite another unawares, and keeps every change', async () => {
  const {
    instructor,
    colleague,
    submissions: [submission],
  } = await halfDone(1);
  const changes = [
    (on) => `overrideStep(${on}, step: "canonical-dnf", status: PARTIAL)`,
    (on) => `gradeSubmission(${on}, score: 1)`,
    (on) => `returnSubmission(${on}, until: "${inHours(1)}")`,
    (on) => `gradeSubmission(${on})`,
  ];
  for (const change of changes) {
    const on = `submissionId: "${submission.id}", replaces: "${(await gradeOf(instructor, submission)).id}"`;
    const outcomes = await Promise.all(
      [instructor, colleague].map((one) => one.refusal(`mutation { ${change(on)} { id } }`)),
    );
    expect(outcomes.sort()).toEqual(['CONFLICT', undefined]);
  }
  const { grades } = await instructor.ask(
    `{ submission(id: "${submission.id}") { grades { reason score manual } } }`,
  );
  expect(grades.reverse().map(Object.values)).toEqual([
    ['SUBMITTED', 2.5, false],
    ['OVERRIDDEN', 3.75, false],
    ['SCORED', 1, true],
    ['RETURNED', 1, true],
    ['SCORED', 3.75, false],
  ]);
});

it('checks the submitted answers anew in a regrade', async () => {
  const {
    instructor,
    submissions: [submission],
    preview,
    regrade,
  } = await halfDone(2);
  expect(await preview()).toMatchObject({ checked: 2, changes: [] });
  // As an older checker might have left it.
  const verdicts = { table: { status: 'wrong' }, 'canonical-dnf': { status: 'empty' } };
  await server.services.prisma.grade.updateMany({
    where: { submissionId: submission.id },
    data: { score: 0, verdicts, progress: verdicts },
  });
  const seen = await preview();
  expect(seen.changes).toEqual([
    { submission: { id: submission.id }, before: 0, after: 2.5, manual: false, steps: ['table'] },
  ]);
  expect((await gradeOf(instructor, submission)).score).toBe(0);
  expect([await regrade(seen), await regrade(seen)]).toEqual([undefined, 'CONFLICT']);
  expect(await gradeOf(instructor, submission)).toMatchObject({ score: 2.5, reason: 'REGRADED' });
});

it('regrades by the new rubric, keeps what people decided, and refuses an outdated preview', async () => {
  const { instructor, submissions, update, preview, regrade } = await halfDone(3);
  const [, manual, overridden] = submissions;
  await update({
    worksheet: {
      ...SHORT,
      steps: [
        { id: 'table', weight: 4 },
        { id: 'canonical-dnf', weight: 1 },
      ],
    },
  });
  await instructor.ask(
    `mutation { overrideStep(submissionId: "${overridden.id}", step: "canonical-dnf", status: PARTIAL) { id } }`,
  );
  const outdated = await preview();
  await instructor.ask(example('grade'), { submissionId: manual.id, score: 1 });
  expect([await regrade(outdated), await regrade(await preview())]).toEqual(['CONFLICT', undefined]);
  const grades = await Promise.all(submissions.map((submission) => gradeOf(instructor, submission)));
  expect(grades.map(({ score }) => score)).toEqual([4, 1, 4.5]);
});

it('takes work on which the checker fails, and a regrade scores it', async () => {
  const room = await classOf(server, { maxScore: 10 }, 1);
  const work = await room.start(room.students[0]);
  await work.solve();
  const { prisma } = server.services;
  const { task } = await prisma.work.findUniqueOrThrow({ where: { id: work.id } });
  const store = (own) => prisma.work.update({ where: { id: work.id }, data: { task: own } });
  await store({ ...task, steps: task.steps.map((step) => ({ ...step, check: { kind: 'missing' } })) });
  expect(await gradeOf(room.instructor, await work.submit())).toMatchObject({ score: 0 });
  await store(task);
  const preview = await room.instructor.ask(example('preview-regrade'), { assignmentId: room.id });
  expect(preview.changes).toMatchObject([{ before: 0, after: 10 }]);
});

it('tells a student of their own submission, and wakes no classmate', async () => {
  const room = await classOf(server);
  const [student, classmate] = room.students;
  const work = await room.start(student);
  const own = subscribe(
    server,
    student,
    `subscription { courseChanged(id: "${room.courseId}") { assignments { mySubmission { id } } } }`,
  );
  await until(own.last);

  const { events } = server.services;
  // Events come in order, so one of our own shows that all before it are in.
  const drained = () =>
    new Promise((resolve) => (events.subscribe('job', 'mark', resolve), events.publish('job', 'mark')));
  await drained();
  let woken = 0;
  events.subscribe('course', room.courseId, () => woken++);
  events.subscribe('own-work', classmate.id, () => woken++);
  await work.submit();
  await until(() => own.last().assignments[1].mySubmission);
  await drained();
  expect(woken).toBe(0);
});
