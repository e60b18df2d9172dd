import { setAnswerText } from '@sintez/documents';
import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { classOf, gradeOf, inHours, PART_ONE } from './classroom.ts';
import { example, subscribe, useServer } from './client.ts';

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
