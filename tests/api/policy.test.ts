import { beforeAll, expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { account, codeOf, courseOf, projectOf, submit, subscribe, useServer } from './client.ts';

const server = useServer();
const people = {};
let shared;

// The owner and the editor are the authors. The viewer and the classmate take the course too.
const TEAM = 'owner editor viewer';
const CLASS = `${TEAM} classmate instructor`;
const SIGNED_IN = `${CLASS} stranger administrator`;
const ANYONE = `${SIGNED_IN} anonymous`;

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

beforeAll(async () => {
  const roles = { instructor: 'INSTRUCTOR', administrator: 'ADMINISTRATOR' };
  for (const name of `${SIGNED_IN} spare`.split(' ')) people[name] = await account(server, roles[name]);
  people.anonymous = {};
  shared = await build();
  const wire = '{ inputs: ["a"], gates: [], outputs: [{ name: "b", signal: "a" }] }';
  const open = `mutation { openCircuit(projectId: "${shared.project}", title: "C", circuit: ${wire}) { id } }`;
  shared.circuit = (await people.owner.ask(open)).id;
  const gsa = `mutation { createDocument(projectId: "${shared.project}", kind: GSA, title: "G", source: "Yн y1 Yк") { id } }`;
  shared.gsa = (await people.owner.ask(gsa)).id;
  await people.owner.ask(`mutation { survey(documentId: "${shared.document}", effort: 0) { id } }`);
});

const ALLOWED = {
  query: {
    'viewer { id }': SIGNED_IN,
    needsAdministrator: ANYONE,
    'variantBanks { id }': ANYONE,
    'variant(id: "itmo-1/1") { id }': ANYONE,
    'apiTokens { id }': SIGNED_IN,
    'users { totalCount }': 'administrator',
    'projects { totalCount }': SIGNED_IN,
    'project(id: $project) { id }': TEAM,
    'invitation(token: $link) { projectName }': SIGNED_IN,
    'document(id: $document) { source }': TEAM,
    'exportProject(id: $project)': TEAM,
    'synthesis(id: $synthesis) { id }': TEAM,
    'job(id: $synthesis) { id }': TEAM,
    'job(id: $submittedSynthesis) { id }': 'owner editor instructor',
    'thread(id: $thread) { id }': TEAM,
    'deletedProjects { totalCount }': SIGNED_IN,
    'courses { totalCount }': SIGNED_IN,
    'course(id: $course) { id }': CLASS,
    'assignment(id: $assignment) { id }': CLASS,
    'submission(id: $submission) { id }': 'owner editor instructor',
  },
  subscription: {
    'projectChanged(id: $project) { id }': TEAM,
    'synthesisChanged(id: $synthesis) { id }': TEAM,
    'latestSynthesisChanged(documentId: $document) { id }': TEAM,
    'jobChanged(id: $synthesis) { id }': TEAM,
    'latestSurveyChanged(documentId: $document) { id }': TEAM,
    'threadsChanged(documentId: $document) { id }': TEAM,
    'courseChanged(id: $course) { id }': CLASS,
    'submissionChanged(id: $submission) { id }': 'owner editor instructor',
  },
  mutation: {
    'renameViewer(name: "N") { id }': SIGNED_IN,
    'createApiToken(name: "N") { secret }': SIGNED_IN,
    'revokeApiToken(id: $token)': 'owner',
    'setUserRole(userId: $spare, role: STUDENT) { id }': 'administrator',
    'createResetLink(userId: $spare) { url }': 'administrator',
    'createProject(name: "N") { id }': SIGNED_IN,
    'renameProject(id: $project, name: "N") { id }': 'owner',
    'createInvitation(projectId: $project) { id }': 'owner',
    'setProjectRole(projectId: $project, userId: $spare, role: EDITOR) { id }': 'owner',
    'createDocument(projectId: $project, kind: FUNCTION, title: "N") { id }': 'owner editor',
    'createDocumentFromVariant(projectId: $project, variantId: "itmo-1/1") { id }': 'owner editor',
    'importCircuit(projectId: $project, fileName: "a.bench", text: "INPUT(a)\\nOUTPUT(b)\\nb = NOT(a)") { document { id } }':
      'owner editor',
    'openCircuit(projectId: $project, title: "N", circuit: { inputs: ["a"], gates: [], outputs: [{ name: "b", signal: "a" }] }) { id }':
      'owner editor',
    'generateFaultTest(documentId: $circuit) { id }': 'owner editor',
    'optimizeControl(documentId: $gsa, effort: 0) { id }': 'owner editor',
    'compareControls(documentId: $gsa, effort: 0) { id }': 'owner editor',
    'renameDocument(id: $document, title: "N") { id }': 'owner editor',
    'createVersion(documentId: $document, name: "N") { id }': 'owner editor',
    'renameVersion(id: $version, name: "N") { id }': 'owner editor',
    'restoreVersion(id: $version) { id }': 'owner editor',
    'copyVersion(id: $version, title: "N") { id }': 'owner editor',
    'importProject(file: $file) { id }': SIGNED_IN,
    'duplicateDocument(id: $document) { id }': 'owner editor',
    'startThread(documentId: $document, body: "N", line: 1) { id }': TEAM,
    'replyToThread(threadId: $thread, body: "N") { id }': TEAM,
    'editThreadComment(id: $viewersComment, body: "N") { id }': 'viewer',
    'resolveThread(id: $thread) { id }': 'owner editor',
    'reopenThread(id: $thread) { id }': 'owner editor',
    'resolveThread(id: $viewersThread) { id }': TEAM,
    'reopenThread(id: $viewersThread) { id }': TEAM,
    'synthesize(documentId: $document, effort: 0) { id }': 'owner editor',
    'cancelSynthesis(id: $synthesis) { id }': 'owner editor',
    'cancelJob(id: $synthesis) { id }': 'owner editor',
    'cancelJob(id: $submittedSynthesis) { id }': '',
    'survey(documentId: $document, effort: 0) { id }': 'owner editor',
    'createReport(documentId: $document, input: { format: TEX, mark: 3 }) { id }': TEAM,
    'createReport(documentId: $submitted, input: { format: TEX, mark: 3 }) { id }': 'owner editor instructor',
    'createCourse(name: "N") { id }': 'instructor administrator',
    'renameCourse(id: $course, name: "N") { id }': 'instructor',
    'resetJoinCode(courseId: $course) { id }': 'instructor',
    'setCourseRole(courseId: $course, userId: $spare, role: STUDENT) { id }': 'instructor',
    'removeCourseMember(courseId: $course, userId: $spare) { id }': 'instructor',
    'createAssignment(courseId: $course, input: { title: "N" }) { id }': 'instructor',
    'updateAssignment(id: $assignment, input: { title: "N" }) { id }': 'instructor',
    'deleteAssignment(id: $unused)': 'instructor',
    'submit(assignmentId: $assignment, projectId: $project) { id }': 'owner editor',
    'addComment(submissionId: $submission, body: "N") { id }': 'owner editor instructor',
    'gradeSubmission(submissionId: $submission, score: 5) { id }': 'instructor',
  },
};

/** These change who may do what, so each gets rows of its own. */
const UPSETTING = {
  'deleteProject(id: $project)': 'owner',
  'deleteThreadComment(id: $viewersComment)': 'viewer',
  'revokeInvitation(id: $invitation)': 'owner',
  'removeProjectMember(projectId: $project, userId: $spare) { id }': 'owner',
  'leaveProject(id: $project)': 'editor viewer',
  'acceptInvitation(token: $link) { id }': SIGNED_IN,
  'joinCourse(code: $code) { id }': SIGNED_IN,
};

/** Each use takes the thing out of the bin, so it is put there anew. */
const BINNED = {
  'restoreDocument(id: $document) { id }': 'owner editor',
  'purgeDocument(id: $document)': 'owner',
  'restoreProject(id: $project) { id }': 'owner',
  'purgeProject(id: $project)': 'owner',
};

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
    ...Object.keys({ ...UPSETTING, ...BINNED }),
    'deleteDocument',
  ];
  expect([...new Set(tested.map((field) => /\w+/.exec(field)[0]))].sort()).toEqual(names.sort());
});
