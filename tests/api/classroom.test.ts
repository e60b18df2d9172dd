import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, courseOf, example, projectOf, submit, subscribe, useServer } from './client.ts';
import { queriesOf } from './queries.ts';

const server = useServer();

async function classroom(source) {
  const [instructor, colleague] = [await account(server, 'INSTRUCTOR'), await account(server)];
  const [first, second, outsider] = [await account(server), await account(server), await account(server)];
  const course = await courseOf(instructor, [first, second], [colleague]);
  const project = await projectOf(
    first,
    [
      [second, 'EDITOR'],
      [outsider, 'EDITOR'],
    ],
    source,
  );
  return { instructor, colleague, first, second, course, project };
}

it('takes a function from a team to its mark', async () => {
  const { instructor, first, second, course, project } = await classroom();
  const grid = 'members(role: STUDENT) { nodes { latestSubmissions { id } } }';
  const dashboard = subscribe(
    server,
    instructor,
    `subscription { courseChanged(id: "${course.id}") { ${grid} } }`,
  );
  await until(dashboard.last);

  const document = await first.ask(example('create-function'), { projectId: project.id });
  for (const forms of [document.dnf, document.cnf])
    expect(forms).toMatchObject([{ letters: 17, proven: true }]);
  const { id } = await second.ask(example('synthesize'), { documentId: document.id });
  const search = subscribe(server, first, example('watch-synthesis'), { id });
  await until(() => search.ended);
  const { cost } = search.last().circuit;
  expect(cost).toBeLessThan(21);

  const submission = await submit(second, course, project);
  expect(submission).toMatchObject({
    attempt: 1,
    late: false,
    authors: [{ name: first.name }, { name: second.name }],
    documents: [{ title: 'f' }, { synthesis: { circuit: { cost } } }],
  });
  await until(() =>
    dashboard.last().members.nodes.every((row) => row.latestSubmissions[0]?.id === submission.id),
  );
  const work = await instructor.ask(
    `{ submission(id: "${submission.id}") { documents { synthesis { target { basis } derivation { json } } } } }`,
  );
  expect(work.documents[1].synthesis).toEqual({
    target: { basis: 'BOOLEAN' },
    derivation: { json: { sections: expect.any(Array) } },
  });

  const feedback = subscribe(
    server,
    first,
    `subscription { submissionChanged(id: "${submission.id}") { comments { body } grade { score } } }`,
  );
  await instructor.ask(`mutation { addComment(submissionId: "${submission.id}", body: "Хорошо") { id } }`);
  await instructor.ask(example('grade'), { submissionId: submission.id, score: 4.5 });
  await until(() => feedback.last()?.grade);
  expect(feedback.last()).toEqual({ comments: [{ body: 'Хорошо' }], grade: { score: 4.5 } });
  const { members } = await instructor.ask(example('gradebook'), { courseId: course.id });
  expect(members.nodes).toMatchObject(
    [first, second].map(({ email }) => ({
      email,
      latestSubmissions: [{ grade: { score: 4.5, maxScore: 5 } }],
    })),
  );
});

it('makes one submission of a double submit, and freezes it', async () => {
  const { instructor, first, second, course, project } = await classroom('f = x1 x2');
  const { id } = await first.ask(
    `mutation { synthesize(documentId: "${project.documentId}", effort: 0) { id } }`,
  );
  await until(async () => (await first.ask(`{ synthesis(id: "${id}") { status } }`)).status === 'DONE');
  const made = await Promise.all([first, first, second].map((student) => submit(student, course, project)));
  expect(new Set(made.map(({ id }) => id)).size).toBe(1);

  const editor = await openEditor(server.url, first.token, project.documentId);
  editor.type(' x3');
  await editor.saved();
  const again = await submit(second, course, project);
  await first.ask(`mutation { deleteProject(id: "${project.id}") }`);
  const { attempts } = await instructor.ask(
    `{ submission(id: "${again.id}") { attempts { attempt documents { source synthesis { circuit { cost } } } } } }`,
  );
  expect(attempts).toEqual([
    { attempt: 2, documents: [expect.objectContaining({ source: 'f = x1 x2 x3' })] },
    { attempt: 1, documents: [{ source: 'f = x1 x2', synthesis: { circuit: { cost: 2 } } }] },
  ]);
  expect(await instructor.refusal(`mutation { deleteAssignment(id: "${course.assignmentId}") }`)).toBe(
    'CONFLICT',
  );
});

it('finds a circuit for work that was handed in with none, and tells the instructor', async () => {
  const { instructor, first, course, project } = await classroom('f = x1 x2 ∨ x1 x3 x4');
  const { id, documents } = await submit(first, course, project);
  expect(documents[0].synthesis.circuit).toBeNull();
  const feed = subscribe(
    server,
    instructor,
    `subscription { submissionChanged(id: "${id}") { documents { synthesis { status circuit { cost } } } } }`,
  );
  await until(() => feed.last()?.documents[0].synthesis.status === 'DONE');
  expect(feed.last().documents[0].synthesis.circuit).toEqual({ cost: 6 });
  expect((await submit(first, course, project)).id).toBe(id);
});

it('finishes a search that was under way at submission, even if the team cancels its own', async () => {
  const { instructor, first, course, project } = await classroom('f = x1 x2 ∨ x3 ¬x4 ∨ ¬x1 x4');
  const start = (options) =>
    first.ask(`mutation { synthesize(documentId: "${project.documentId}", ${options}) { id } }`);
  const ahead = await start('effort: 100');
  const waiting = await start('effort: 0.01, target: { basis: NOR }');
  const { id } = await submit(first, course, project);
  for (const job of [waiting, ahead]) await first.ask(`mutation { cancelJob(id: "${job.id}") { id } }`);
  const work = await until(async () => {
    const { documents } = await instructor.ask(
      `{ submission(id: "${id}") { documents { synthesis { status target { basis } circuit { gates { type } } } } } }`,
    );
    return documents[0].synthesis.status === 'DONE' && documents[0];
  });
  expect(work.synthesis.target.basis).toBe('NOR');
  expect(new Set(work.synthesis.circuit.gates.map(({ type }) => type))).toEqual(new Set(['nor']));
});

it('takes late work and a text that cannot be read', async () => {
  const { instructor, first, course, project } = await classroom('f = (');
  const editor = await openEditor(server.url, first.token, project.documentId);
  editor.type('\0');
  await editor.saved();
  await instructor.ask(
    `mutation { updateAssignment(id: "${course.assignmentId}", input: { title: "A", dueAt: "2020-01-01T03:00:00+03:00" }) { id } }`,
  );
  expect(await submit(first, course, project)).toMatchObject({
    late: true,
    documents: [{ source: 'f = (\0', synthesis: null }],
  });
});

it('lets no grader overwrite another unawares', async () => {
  const { instructor, colleague, first, course, project } = await classroom();
  const { id: submissionId } = await submit(first, course, project);
  const grade = (grader, score, replaces) =>
    grader.refusal(example('grade'), { submissionId, score, replaces });
  const grades = async () =>
    (await first.ask(`{ submission(id: "${submissionId}") { grades { id score } } }`)).grades;
  expect((await Promise.all([grade(instructor, 3), grade(colleague, 4)])).sort()).toEqual([
    'CONFLICT',
    undefined,
  ]);
  const [seen] = await grades();
  expect([await grade(colleague, 5, seen.id), await grade(colleague, 5, seen.id)]).toEqual([
    undefined,
    undefined,
  ]);
  expect([await grade(instructor, 2, seen.id), await grade(instructor, 6)]).toEqual([
    'CONFLICT',
    'BAD_USER_INPUT',
  ]);
  expect((await grades()).map(({ score }) => score)).toEqual([5, seen.score]);

  await instructor.ask(
    `mutation { setCourseRole(courseId: "${course.id}", userId: "${first.id}", role: INSTRUCTOR) { id } }`,
  );
  expect(await grade(first, 5, (await grades())[0].id)).toBe('FORBIDDEN');
});

it('reads a join code as students type it, and keeps an instructor in the course', async () => {
  const [instructor, student] = [await account(server, 'INSTRUCTOR'), await account(server)];
  const { id } = await courseOf(instructor, []);
  await server.services.prisma.course.update({ where: { id }, data: { joinCode: 'ABCE2F4K' } });
  const join = 'mutation { joinCourse(code: " авсе-2f4к ") { role } }';
  expect([await student.ask(join), await instructor.ask(join)]).toEqual([
    { role: 'STUDENT' },
    { role: 'INSTRUCTOR' },
  ]);
  await instructor.ask(`mutation { resetJoinCode(courseId: "${id}") { id } }`);
  expect(await student.refusal(join)).toBe('NOT_FOUND');
  expect(
    await instructor.refusal(
      `mutation { removeCourseMember(courseId: "${id}", userId: "${instructor.id}") { id } }`,
    ),
  ).toBe('CONFLICT');
});

it('reads the gradebook in a number of queries that does not grow with the class', async () => {
  async function queriesFor(size) {
    const instructor = await account(server, 'INSTRUCTOR');
    const students = await Promise.all(Array.from({ length: size }, () => account(server)));
    const course = await courseOf(instructor, students);
    for (const student of students) {
      const { id: submissionId } = await submit(student, course, await projectOf(student));
      await instructor.ask(example('grade'), { submissionId, score: 5 });
    }
    await until(async () => !(await server.services.prisma.job.count({ where: { finishedAt: null } })));
    const read = () => instructor.ask(example('gradebook'), { courseId: course.id });
    const { members } = await read();
    expect(members.nodes.map((row) => row.latestSubmissions[0].grade.score)).toEqual(Array(size).fill(5));
    return queriesOf(read);
  }
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(5);
  expect(await queriesFor(12)).toBe(few);
});
