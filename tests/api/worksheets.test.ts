import { setAnswerText } from '@sintez/documents';
import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { classOf, gradeOf, inHours, PART_ONE, SHORT, slipIn } from './classroom.ts';
import { example, subscribe, useServer } from './client.ts';
import { queriesOf } from './queries.ts';

const server = useServer();

it('takes a worksheet from its variant to a released mark', async () => {
  const room = await classOf(server, { worksheet: PART_ONE, maxScore: 100 });
  const {
    id,
    instructor,
    students: [student, idle],
  } = room;
  const grid = `assignments { dashboard { rows { stage statuses } } }`;
  const feed = subscribe(
    server,
    instructor,
    `subscription { courseChanged(id: "${room.courseId}") { ${grid} } }`,
  );
  const liveRows = () => feed.last()?.assignments[1].dashboard.rows ?? [];

  const work = await room.start(student);
  expect((await room.start(student)).id).toBe(work.id);
  const [table, formula, ...rest] = await work.solution();
  expect(await work.answer(table.step, table)).toMatchObject({ status: 'CORRECT' });
  await until(() =>
    liveRows().some(({ stage, statuses }) => stage === 'WORKING' && statuses[0] === 'CORRECT'),
  );
  for (const own of rest) await work.answer(own.step, own);
  const editor = await openEditor(server.url, student.token, work.worksheet.id);
  setAnswerText(editor.provider.document, formula.step, 'f = x1');
  await editor.saved();
  const { verdicts } = await student.ask(`{ work(id: "${work.id}") { verdicts { status vector } } }`);
  expect(verdicts.map(({ status }) => status)).toEqual(['CORRECT', 'WRONG', ...rest.map(() => 'CORRECT')]);

  const submission = await work.submit();
  const on = `submissionId: "${submission.id}"`;
  await until(() => liveRows().some(({ stage }) => stage === 'SUBMITTED'));
  const first = await gradeOf(instructor, submission);
  expect(first.score).toBeLessThan(100);
  expect(await room.rowOf(student)).toMatchObject({ stage: 'SUBMITTED', score: first.score, late: false });
  expect(await room.rowOf(idle)).toMatchObject({ stage: 'NOT_STARTED', score: null });
  expect((await room.dashboard()).mistakes).toMatchObject([{ count: 1 }]);
  await until(async () => (await room.rowOf(student)).costs.some(({ best }) => best > 0));

  const change = async (field) =>
    (await instructor.ask(`mutation { ${field} { grade { id score } } }`)).grade;
  const overridden = await change(`overrideStep(${on}, step: "${formula.step}", status: CORRECT)`);
  expect(overridden.score).toBe(100);
  const scored = await change(`gradeSubmission(${on}, score: 70, replaces: "${overridden.id}")`);
  await instructor.ask(`mutation { addComment(${on}, body: "Why?", step: "${formula.step}") { id } }`);
  const reworkUntil = inHours(1);
  await change(`returnSubmission(${on}, until: "${reworkUntil}", replaces: "${scored.id}")`);
  expect((await room.rowOf(student)).stage).toBe('RETURNED');
  const mine = async () =>
    (await student.ask(example('my-assignments'))).nodes[0].assignments[1].mySubmission;
  expect(await mine()).toEqual({
    late: false,
    reworkUntil,
    grade: null,
    comments: [{ step: formula.step, body: 'Why?' }],
  });
  await instructor.ask(`mutation { releaseMarks(assignmentId: "${id}") { id } }`);
  expect((await mine()).grade).toEqual({ score: 70, maxScore: 100 });

  await work.answer(formula.step, formula);
  expect(await work.submit()).toMatchObject({ attempt: 2 });
  await room.update({ maxScore: 10 });
  const preview = await instructor.ask(example('preview-regrade'), { assignmentId: id });
  expect(preview).toMatchObject({ checked: 1, changes: [{ before: 100, after: 10 }] });
  await instructor.ask(`mutation { regrade(assignmentId: "${id}", token: "${preview.token}") { checked } }`);
  expect((await mine()).grade).toEqual({ score: 10, maxScore: 10 });
});

it('never changes a variant that was issued', async () => {
  const room = await classOf(server, { worksheet: { ...SHORT, source: { bank: 'itmo-1', numbers: [15] } } });
  const [first, second] = room.students;
  const taskOf = async ({ id }) => (await room.instructor.ask(`{ work(id: "${id}") { task } }`)).task;
  const work = await room.start(first);
  const issued = await taskOf(work);
  await room.update({ worksheet: { ...PART_ONE, source: { bank: 'itmo-1', numbers: [16] } } });
  expect(await taskOf(work)).toEqual(issued);
  expect([issued.origin, (await taskOf(await room.start(second))).origin]).toEqual([
    'itmo-1/15',
    'itmo-1/16',
  ]);

  await work.solve();
  expect((await gradeOf(room.instructor, await work.submit())).score).toBe(5);
  expect((await room.rowOf(first)).statuses.slice(0, 3)).toEqual(['CORRECT', 'CORRECT', null]);
  await expect(
    room.update({ worksheet: { template: 'part-2', source: { bank: 'itmo-2' } } }),
  ).rejects.toThrow(/template/);
});

it('gives a team one variant, and tells who wrote what', async () => {
  const room = await classOf(server, { byTeams: true }, 4);
  const {
    instructor,
    courseId,
    students: [first, second, latecomer, loner],
  } = room;
  const { prisma } = server.services;
  const { id: teamId } = await prisma.team.create({ data: { courseId, name: 'T' } });
  const place = ({ id: userId }) =>
    prisma.courseMember.updateMany({ where: { courseId, userId }, data: { teamId } });
  await Promise.all([first, second].map(place));
  const [work, same, other] = await Promise.all([first, second, loner].map(room.start));
  expect(same.id).toBe(work.id);
  expect(other.statement).not.toBe(work.statement);
  await place(latecomer);
  expect((await room.start(latecomer)).id).toBe(work.id);

  await work.solve('table');
  const editor = await openEditor(server.url, second.token, work.worksheet.id);
  setAnswerText(editor.provider.document, 'canonical-dnf', 'x'.repeat(96));
  await editor.saved();
  const { contributions } = await instructor.ask(
    `{ work(id: "${work.id}") { contributions { person { id } share steps } } }`,
  );
  expect(Object.fromEntries(contributions.map(({ person, ...part }) => [person.id, part]))).toEqual({
    [first.id]: { share: 0.25, steps: ['table'] },
    [second.id]: { share: 0.75, steps: ['canonical-dnf'] },
    [latecomer.id]: { share: 0, steps: [] },
  });

  const made = await Promise.all([first, first, second].map((student) => work.submit(student)));
  expect(new Set(made.map(({ id }) => id)).size).toBe(1);
  expect(made[0].authors).toHaveLength(3);
  const { documents } = await instructor.ask(`{ submission(id: "${made[0].id}") { documents { content } } }`);
  expect(documents[0].content.answers[0].text).toHaveLength(96);
  const { versions } = await instructor.ask(example('versions'), { id: work.worksheet.id });
  expect(versions.nodes).toHaveLength(1);
  expect(await room.rowOf(latecomer)).toMatchObject({ stage: 'SUBMITTED', score: 2.5 });
});

it('filters the dashboard, in a number of queries that does not grow with the class', async () => {
  async function queriesFor(size) {
    const room = await classOf(server, { dueAt: inHours(-1) }, size + 1);
    const [idle, ...busy] = room.students;
    for (const student of busy) {
      const work = await room.start(student);
      await work.answer('table', slipIn((await work.solution())[0]));
      await work.submit();
    }
    const group = await server.services.prisma.courseGroup.create({
      data: { courseId: room.courseId, name: 'G' },
    });
    await server.services.prisma.courseMember.updateMany({
      where: { userId: idle.id },
      data: { groupId: group.id },
    });
    const filters = [
      {},
      { stage: 'NOT_STARTED' },
      { mistake: 'table-row' },
      { groupId: group.id },
      { name: '%' },
    ];
    const found = await Promise.all(filters.map(room.dashboard));
    expect(found.map(({ rows }) => rows.length)).toEqual([size + 1, 1, size, 1, 0]);
    expect(found[0].mistakes).toMatchObject([{ key: 'table-row', count: size }]);
    expect(found[0].marks[0]).toEqual({ score: 0, count: size });

    return queriesOf(room.dashboard);
  }
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(5);
  expect(await queriesFor(10)).toBe(few);
});

it.each([
  [{ latePenalty: 2 }, /penalty/],
  [{ maxAttempts: 0 }, /attempts/],
  [{ opensAt: inHours(2), dueAt: inHours(1) }, /deadline/],
  [{ worksheet: { ...SHORT, template: 'constructor' } }, /no such template/],
  [{ worksheet: { ...SHORT, source: { bank: 'itmo-1', seed: 1 } } }, /one source/],
  [{ worksheet: { ...SHORT, source: { bank: 'none' } } }, /none/],
  [{ worksheet: { ...SHORT, steps: [{ id: 'table', weight: 0 }] } }, /weight/],
  [{ worksheet: { ...SHORT, tiers: [{ mark: 3, steps: ['primes'] }] } }, /primes/],
])('refuses the settings %j', (settings, cause) =>
  expect(classOf(server, settings, 0)).rejects.toThrow(cause),
);

it('leaves students what they began of a deleted assignment, and nothing else', async () => {
  const { id, instructor, students, start } = await classOf(server);
  await instructor.ask(`mutation { issueVariants(assignmentId: "${id}") { id } }`);
  await (await start(students[0])).solve('table');
  await instructor.ask(`mutation { deleteAssignment(id: "${id}") }`);
  const kept = await Promise.all(students.map((student) => student.ask('{ projects { nodes { role } } }')));
  expect(kept).toEqual([{ nodes: [{ role: 'OWNER' }] }, { nodes: [] }]);
});
