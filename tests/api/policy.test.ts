import { beforeAll, expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { inHours, SHORT } from './classroom.ts';
import { account, codeOf, courseOf, example, projectOf, submit, subscribe, useServer } from './client.ts';
import { ALLOWED, ANYONE, BINNED, SIGNED_IN, UPSETTING, UPSETTING_A_CLASS } from './policy-table.ts';

const server = useServer();
const people = {};
let shared;

async function build() {
  const { owner, editor, viewer, classmate, instructor, spare } = people;
  const project = await projectOf(owner, [
    [editor, 'EDITOR'],
    [spare, 'VIEWER'],
    [viewer, 'VIEWER'],
  ]);
  const course = await courseOf(instructor, [owner, editor, viewer, classmate, spare]);
  await server.services.prisma.rateLimit.deleteMany();
  const { id: synthesis } = await owner.ask(
    `mutation { synthesize(documentId: "${project.documentId}", effort: 0) { id } }`,
  );
  const { id: submission, documents } = await submit(owner, course, project);
  const unused = await instructor.ask(
    `mutation { createAssignment(courseId: "${course.id}", input: { title: "A" }) { id } }`,
  );
  const { token } = await owner.ask('mutation { createApiToken(name: "T") { token { id } } }');
  const version = await owner.ask(
    `mutation { createVersion(documentId: "${project.documentId}", name: "V") { id } }`,
  );
  const start = `mutation { startThread(documentId: "${project.documentId}", body: "B") { id comments { id } } }`;
  const [thread, viewersThread] = [await editor.ask(start), await viewer.ask(start)];
  return {
    thread: thread.id,
    viewersThread: viewersThread.id,
    viewersComment: viewersThread.comments[0].id,
    version: version.id,
    file: JSON.stringify({ format: 'sintez-project', version: 1, name: 'N', documents: [] }),
    project: project.id,
    document: project.documentId,
    invitation: project.invitation.id,
    link: project.invitation.token,
    course: course.id,
    code: course.joinCode,
    assignment: course.assignmentId,
    unused: unused.id,
    synthesis,
    submitted: documents[0].id,
    submittedSynthesis: documents[0].synthesis.id,
    submission,
    token: token.id,
    spare: spare.id,
  };
}

/** The owner has handed in a worksheet, and the spare student is in a group and a team. */
async function classroom() {
  const { owner, editor, viewer, classmate, instructor, spare } = people;
  await server.services.prisma.rateLimit.deleteMany();
  const { id: courseId } = await courseOf(instructor, [owner, editor, viewer, classmate, spare]);
  const input = { title: 'W', worksheet: SHORT };
  const { id: assignmentId } = await instructor.ask(example('create-assignment'), { courseId, input });
  const work = await owner.ask(example('start-work'), { assignmentId });
  const submission = await submit(owner, { assignmentId }, work.project);
  const add = async (what) =>
    (await instructor.ask(`mutation { create${what}(courseId: "${courseId}", name: "A") { id } }`)).id;
  return {
    class: courseId,
    sheet: assignmentId,
    work: work.id,
    workProject: work.project.id,
    worksheet: work.worksheet.id,
    handedIn: submission.id,
    group: await add('Group'),
    team: await add('Team'),
    preview: (await instructor.ask(example('preview-regrade'), { assignmentId })).token,
    roster: btoa('Name,E-mail\nSynthetic,synthetic@example.test'),
    email: spare.email,
    spare: spare.id,
    soon: inHours(1),
  };
}

beforeAll(async () => {
  const roles = { instructor: 'INSTRUCTOR', administrator: 'ADMINISTRATOR' };
  for (const name of `${SIGNED_IN} spare`.split(' ')) people[name] = await account(server, roles[name]);
  people.anonymous = {};
  shared = { ...(await build()), ...(await classroom()), blocked: (await account(server)).id };
  const wire = '{ inputs: ["a"], gates: [], outputs: [{ name: "b", signal: "a" }] }';
  const open = `mutation { openCircuit(projectId: "${shared.project}", title: "C", circuit: ${wire}) { id } }`;
  shared.circuit = (await people.owner.ask(open)).id;
  const gsa = `mutation { createDocument(projectId: "${shared.project}", kind: GSA, title: "G", source: "Yн y1 Yк") { id } }`;
  shared.gsa = (await people.owner.ask(gsa)).id;
  await people.owner.ask(`mutation { minimizeShared(documentId: "${shared.document}") { id } }`);
  await people.owner.ask(`mutation { survey(documentId: "${shared.document}", effort: 0) { id } }`);
});

const filled = (field, rows) => field.replace(/\$(\w+)/g, (_, name) => JSON.stringify(rows[name]));

async function answerTo(name, operation, field) {
  const query = `${operation} { answer: ${field} }`;
  if (operation !== 'subscription') return server.graphql(people[name].token, query);
  const feed = subscribe(server, people[name], query);
  return until(() => feed.results[0]);
}

async function check(operation, field, names, prepare = async () => {}) {
  await prepare();
  const allowed = names.split(' ').filter(Boolean);
  for (const name of ANYONE.split(' ').filter((name) => !allowed.includes(name))) {
    const result = await answerTo(name, operation, field);
    expect(result.data?.answer ?? null, name).toBeNull();
    // The only owner is allowed to leave, but cannot.
    const codes = name === 'anonymous' ? ['UNAUTHENTICATED'] : ['FORBIDDEN', 'NOT_FOUND', 'CONFLICT'];
    if (result.errors) expect(codes, name).toContain(codeOf(result));
  }
  for (const [at, name] of allowed.entries()) {
    if (at) await prepare();
    expect(await answerTo(name, operation, field), name).toEqual({ data: { answer: expect.anything() } });
  }
}

const cases = Object.entries(ALLOWED).flatMap(([operation, fields]) =>
  Object.entries(fields).map((entry) => [operation, ...entry]),
);

it('hides fields from those who may read their parent', async () => {
  const fields =
    'joinCode members { nodes { email latestSubmissions { id } } } assignments { submissions { totalCount } }';
  expect(await people.classmate.ask(`{ course(id: "${shared.course}") { ${fields} } }`)).toEqual({
    joinCode: null,
    members: { nodes: Array(2).fill({ email: null, latestSubmissions: [] }) },
    assignments: Array(2).fill({ submissions: { totalCount: 0 } }),
  });
  expect(await people.editor.ask(`{ project(id: "${shared.project}") { invitations { id } } }`)).toEqual({
    invitations: [],
  });
  expect(
    await people.instructor.ask(`{ submission(id: "${shared.submission}") { project { id } } }`),
  ).toEqual({ project: null });
  expect(await people.stranger.ask(`{ invitation(token: "${shared.link}") { project { id } } }`)).toEqual({
    project: null,
  });
  for (const list of ['projects', 'courses'])
    expect(await people.stranger.ask(`{ ${list} { nodes { id } } }`)).toEqual({ nodes: [] });
});

it('refuses a stranger just as it refuses an id that does not exist', async () => {
  const rename = (id) => answerTo('stranger', 'mutation', `renameProject(id: "${id}", name: "N") { id }`);
  expect(await rename(shared.project)).toEqual(await rename('none'));
});

it.each(cases)('%s %s is for: %s', (operation, field, names) =>
  check(operation, filled(field, shared), names),
);

it.each(Object.entries(UPSETTING))('mutation %s is for: %s', async (field, names) =>
  check('mutation', filled(field, await build()), names),
);

it.each(Object.entries(UPSETTING_A_CLASS))('mutation %s is for: %s', async (field, names) =>
  check('mutation', filled(field, await classroom()), names),
);

it.each(Object.entries(BINNED))('mutation %s is for: %s', async (field, names) => {
  const { id, documentId } = await projectOf(people.owner, [
    [people.editor, 'EDITOR'],
    [people.viewer, 'VIEWER'],
  ]);
  const rows = { project: id, document: documentId };
  const remove = field.includes('$project') ? 'deleteProject(id: $project)' : 'deleteDocument(id: $document)';
  await check('mutation', filled(field, rows), names, () =>
    people.owner.ask(`mutation { ${filled(remove, rows)} }`),
  );
});

it.each(['owner', 'editor'])('lets only the %s and their peers delete a document', async (name) => {
  const field = filled('deleteDocument(id: $document)', await build());
  for (const other of ANYONE.split(' ').slice(2))
    expect((await answerTo(other, 'mutation', field)).data, other).toBeNull();
  expect((await answerTo(name, 'mutation', field)).errors).toBeUndefined();
});

it('has a case for every operation of the schema', async () => {
  const roots =
    '{ __schema { queryType { fields { name } } mutationType { fields { name } } subscriptionType { fields { name } } } }';
  const names = Object.values(await people.owner.ask(roots)).flatMap(({ fields }) =>
    fields.map(({ name }) => name),
  );
  const tested = [
    ...cases.map(([, field]) => field),
    ...Object.keys({ ...UPSETTING, ...UPSETTING_A_CLASS, ...BINNED }),
    'deleteDocument',
  ];
  expect([...new Set(tested.map((field) => /\w+/.exec(field)[0]))].sort()).toEqual(names.sort());
});
