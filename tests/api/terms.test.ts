import { setAnswerText } from '@sintez/documents';
import { expect, it } from 'vitest';
import { connectEditor, openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { classOf, gradeOf, inHours } from './classroom.ts';
import { example, subscribe, useServer } from './client.ts';

const server = useServer();

const extend = ({ id, instructor }, student, terms) =>
  instructor.ask(
    `mutation { setExtension(assignmentId: "${id}", userId: "${student.id}", ${terms}) { id } }`,
  );

const giveBack = ({ instructor }, { id }) =>
  instructor.ask(`mutation { returnSubmission(submissionId: "${id}", until: "${inHours(1)}") { id } }`);

it('shows nothing of an assignment before it opens', async () => {
  const room = await classOf(server, { opensAt: inHours(1) });
  const {
    id,
    instructor,
    students: [student],
  } = room;
  await instructor.ask(`mutation { issueVariants(assignmentId: "${id}") { id } }`);
  const work = await server.services.prisma.work.findFirst({
    where: { members: { some: { userId: student.id } } },
  });
  const ids = { assignment: id, work: work.id, project: work.projectId, document: work.worksheetId };
  for (const [field, id] of Object.entries(ids))
    expect(await student.ask(`{ ${field}(id: "${id}") { id } }`), field).toBeNull();
  expect(await student.refusal(example('start-work'), { assignmentId: id })).toBe('NOT_FOUND');
  const editor = connectEditor(server.url, student.token, work.worksheetId);
  await until(() => editor.refused);
  await room.update({ opensAt: null });
  expect((await room.start(student)).id).toBe(work.id);
});

it('closes an open editor at the deadline, and opens it again for an extension', async () => {
  const room = await classOf(server, { acceptsLate: false, dueAt: inHours(1) });
  const [student, tardy] = room.students;
  const work = await room.start(student);
  const project = subscribe(
    server,
    student,
    `subscription { projectChanged(id: "${work.project.id}") { role } }`,
  );
  const editor = await openEditor(server.url, student.token, work.worksheet.id);
  const write = (text) => setAnswerText(editor.provider.document, 'canonical-dnf', text);
  const stored = async () =>
    (await student.ask(`{ document(id: "${work.worksheet.id}") { content } }`)).content.answers[0].text;
  write('in time');
  await editor.saved();

  await room.update({ dueAt: new Date(Date.now() + 1500).toISOString() });
  // Well before the socket's routine check.
  await until(() => editor.provider.authorizedScope === 'readonly', 30);
  write('too late');
  await expect(work.answer('canonical-dnf', { text: 'f = 1' })).rejects.toThrow(/deadline/);
  await expect(work.submit()).rejects.toThrow(/deadline/);
  await expect(room.start(tardy)).rejects.toThrow(/deadline/);
  const draw = `mutation { createDocument(projectId: "${work.project.id}", kind: CIRCUIT, title: "C") { id } }`;
  expect(await student.refusal(draw)).toBe('FORBIDDEN');
  expect(await stored()).toBe('in time');
  await room.update({});
  await until(() => project.last()?.role === 'VIEWER');

  await extend(room, student, `dueAt: "${inHours(1)}"`);
  await until(() => project.last().role === 'EDITOR');
  await until(async () => (await stored()) === 'too late');
  expect(await work.submit()).toMatchObject({ late: false });
  await expect(room.start(tardy)).rejects.toThrow(/deadline/);
});

it('takes a penalty for each day begun, but none for rework or within an extension', async () => {
  const room = await classOf(server, { dueAt: inHours(-25), latePenalty: 0.1 });
  const {
    id,
    instructor,
    students: [student, punctual],
  } = room;
  const work = await room.start(student);
  await work.solve();
  const submission = await work.submit();
  expect(submission.late).toBe(true);
  expect(await gradeOf(instructor, submission)).toMatchObject({ score: 4, penalty: 0.2 });
  await extend(room, student, `dueAt: "${inHours(1)}"`);
  const { changes } = await instructor.ask(example('preview-regrade'), { assignmentId: id });
  expect(changes).toMatchObject([{ before: 4, after: 5, steps: [] }]);

  const other = await room.start(punctual);
  const first = await other.submit();
  await server.services.prisma.submission.update({
    where: { id: first.id },
    data: { createdAt: inHours(-30) },
  });
  await giveBack(room, first);
  await other.solve();
  const second = await other.submit();
  expect([second.late, (await gradeOf(instructor, second)).score]).toEqual([false, 5]);
});

it('counts attempts, with those of an extension and of rework', async () => {
  const room = await classOf(server, { maxAttempts: 1 });
  const [student] = room.students;
  const work = await room.start(student);
  const terms = async () => (await room.start(student)).terms;
  async function attempt(text) {
    await work.answer('canonical-dnf', { text });
    return work.submit();
  }
  const editor = await openEditor(server.url, student.token, work.worksheet.id);
  const first = await attempt('f = x1');
  expect(await terms()).toEqual({ dueAt: null, attemptsLeft: 0, open: false });
  await until(() => editor.provider.authorizedScope === 'readonly');
  expect((await work.submit()).id).toBe(first.id);
  await expect(attempt('f = x2')).rejects.toThrow(/No attempts/);

  await extend(room, student, 'extraAttempts: 1');
  await giveBack(room, await attempt('f = x2'));
  expect(await terms()).toMatchObject({ attemptsLeft: 1, open: true });
  expect(await attempt('f = x3')).toMatchObject({ attempt: 3 });
  await expect(attempt('f = x4')).rejects.toThrow(/No attempts/);
});
