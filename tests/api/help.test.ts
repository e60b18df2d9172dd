import { expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { classOf, SHORT, slipIn } from './classroom.ts';
import { example, projectOf, useServer } from './client.ts';

const server = useServer();

const BENCH = 'INPUT(a)\nINPUT(b)\nOUTPUT(f)\nf = AND(a, b)';
const KISS = '.i 1\n.o 1\n0 a a 0\n1 a a 1';
const ONE_GATE = { template: 'specification', source: { table: 'f = a b' } };

it.each([
  ['NONE', 'ANSWERED', 'ANSWERED', false],
  ['VERDICTS', 'CORRECT', 'WRONG', false],
  ['SOLVER', 'CORRECT', 'WRONG', true],
])('with the help %s, calls a right answer %s and a wrong one %s', async (help, right, wrong, solves) => {
  const room = await classOf(server, { help }, 1);
  const [student] = room.students;
  const work = await room.start(student);
  const [table] = await work.solution();
  const verdicts = [await work.answer('table', table), await work.answer('table', slipIn(table))];
  expect(verdicts.map(({ status }) => status)).toEqual([right, wrong]);
  if (help === 'NONE') expect(verdicts[1]).toEqual(verdicts[0]);
  else expect(verdicts[1].vector).toBe('00000');
  expect((await work.answer('canonical-dnf', { text: 'f = (' })).status).toBe('UNREADABLE');
  expect(
    await student.ask(`{ work(id: "${work.id}") { solution { step } project { solverOpen } } }`),
  ).toEqual({
    solution: solves ? expect.any(Array) : null,
    project: { solverOpen: solves },
  });
  const { id } = await work.submit();
  const submitted = await student.ask(`{ submission(id: "${id}") { verdicts { status } } }`);
  expect(submitted.verdicts).toEqual([{ status: 'WRONG' }, { status: 'UNREADABLE' }]);
});

it('with no help, does not tell a right circuit from a wrong one by what it cannot read', async () => {
  const room = await classOf(server, { help: 'NONE', worksheet: ONE_GATE }, 1);
  const work = await room.start(room.students[0]);
  for (const fields of [{ cost: '' }, { cost: 'x' }, { cost: '2', delay: 'x' }])
    expect(await work.answer('circuit', { text: 'f = a b', fields })).toEqual(
      await work.answer('circuit', { text: 'f = a ∨ b', fields }),
    );
});

it.each([{ seed: 7_654_321 }, { bank: 'itmo-1' }])(
  'keeps the source %j, overrides and marks from a student',
  async (source) => {
    const room = await classOf(server, { worksheet: { ...SHORT, source } }, 1);
    const {
      id,
      instructor,
      students: [student],
    } = room;
    const work = await room.start(student);
    const submission = await work.submit();
    await instructor.ask(
      `mutation { overrideStep(submissionId: "${submission.id}", step: "table", status: CORRECT) { id } }`,
    );
    const marks = 'grade { score } grades { score } costs { best } verdicts { status }';
    const seen = await student.ask(`{ assignment(id: "${id}") {
    worksheet { source { seed } } dashboard { marks { count } } extensions { dueAt } course { gradebook { csvPath } }
    myWork { task title submissions { ${marks} } }
  } }`);
    expect(seen).toMatchObject({
      worksheet: { source: null },
      dashboard: null,
      course: { gradebook: null },
      myWork: {
        submissions: [{ grade: null, grades: [], costs: [], verdicts: Array(2).fill({ status: 'EMPTY' }) }],
      },
    });
    const file = await student.ask(`{ exportProject(id: "${work.project.id}", automaticVersions: true) }`);
    expect(JSON.stringify([seen, file])).not.toMatch(/7654321|itmo-1/);
  },
);

it('lets a student draw, check and hand in a circuit, and works nothing out from it', async () => {
  const room = await classOf(server, { worksheet: ONE_GATE }, 1);
  const {
    instructor,
    students: [student],
  } = room;
  const work = await room.start(student);
  const projectId = work.project.id;
  const { id: empty } = await student.ask(
    `mutation { createDocument(projectId: "${projectId}", kind: CIRCUIT, title: "C") { id } }`,
  );
  const bring = (fileName, text) =>
    `mutation { importFile(projectId: "${projectId}", fileName: "${fileName}", text: ${JSON.stringify(text)}) { document { id content diagnostics { key } } } }`;
  const { id, diagnostics } = (await student.ask(bring('a.bench', BENCH))).document;
  expect(diagnostics).toEqual([]);
  await student.ask(`mutation { duplicateDocument(id: "${empty}") { id } }`);
  const fields = { document: id, cost: '2', delay: '1' };
  expect((await work.answer('circuit', { fields })).status).toBe('CORRECT');
  const submission = await student.ask(
    `mutation { submit(assignmentId: "${room.id}", projectId: "${projectId}") { id verdicts { status } documents { id } } }`,
  );
  expect(submission.verdicts).toEqual([{ status: 'CORRECT' }]);

  const outside = await projectOf(student);
  const { document: own } = await student.ask(bring('a.bench', BENCH).replace(projectId, outside.id));
  const methods = [
    'truthTable { inputs }',
    'minimalForms { letters }',
    'derivation { json }',
    'textbook { __typename }',
    'coursework { json }',
    'diagram { cost }',
  ];
  const wire = '{ inputs: ["a"], gates: [], outputs: [{ name: "b", signal: "a" }] }';
  const refused = [
    ...methods.map((method) => `{ document(id: "${id}") { ${method} } }`),
    ...methods.map((method) => `{ submission(id: "${submission.id}") { documents { ${method} } } }`),
    ...['synthesize', 'survey', 'generateFaultTest', 'optimizeControl', 'compareControls'].map(
      (job) => `mutation { ${job}(documentId: "${id}") { id } }`,
    ),
    ...[id, submission.documents[2].id].map(
      (one) => `mutation { createReport(documentId: "${one}", input: { format: TEX }) { id } }`,
    ),
    ...['FUNCTION', 'AUTOMATON', 'GSA', 'MICROPROGRAM', 'WORKSHEET'].map(
      (kind) => `mutation { createDocument(projectId: "${projectId}", kind: ${kind}, title: "D") { id } }`,
    ),
    `{ document(id: "${own.id}") { diagram { compareWith(documentId: "${id}") { verdict } } } }`,
    `mutation { createDocumentFromVariant(projectId: "${projectId}", variantId: "itmo-1/1") { id } }`,
    `mutation { openCircuit(projectId: "${projectId}", title: "C", circuit: ${wire}) { id } }`,
    `mutation { duplicateDocument(id: "${work.worksheet.id}") { id } }`,
    `mutation { createInvitation(projectId: "${projectId}") { id } }`,
    `mutation { deleteProject(id: "${projectId}") }`,
    bring('a.kiss2', KISS),
    bring('a.mp', 'n1{y1}'),
  ];
  for (const query of refused) expect(await student.refusal(query), query).toBe('FORBIDDEN');
  for (const field of [`deleteDocument(id: "${work.worksheet.id}")`, `leaveProject(id: "${projectId}")`])
    expect(await student.refusal(`mutation { ${field} }`)).toBe('BAD_USER_INPUT');
  expect(await student.refusal(example('submit'), { assignmentId: room.id, projectId: outside.id })).toBe(
    'BAD_USER_INPUT',
  );

  const report = await instructor.ask(example('create-report'), { documentId: id, input: { format: 'TEX' } });
  await until(async () => (await instructor.ask(`{ job(id: "${report.id}") { status } }`)).status === 'DONE');
  expect(await student.ask(`{ job(id: "${report.id}") { id } }`)).toBeNull();
  const download = ({ token }) =>
    fetch(`${server.url}/api/files/${report.id}`, { headers: { authorization: `Bearer ${token}` } });
  expect([(await download(student)).status, (await download(instructor)).status]).toEqual([404, 200]);
});

it('withholds what was worked out once the solver is closed', async () => {
  const room = await classOf(server, { help: 'SOLVER' }, 1);
  const [student] = room.students;
  const { project } = await room.start(student);
  const { id } = await student.ask(
    `mutation { createDocument(projectId: "${project.id}", kind: FUNCTION, title: "f", source: "f = a b") { id } }`,
  );
  const job = await student.ask(`mutation { synthesize(documentId: "${id}", effort: 0) { id } }`);
  const version = await student.ask(`mutation { createVersion(documentId: "${id}", name: "V") { id } }`);
  const gsa = await student.ask(
    `mutation { createDocument(projectId: "${project.id}", kind: GSA, title: "G", source: "Yн y1 Yк") { id } }`,
  );
  await room.update({ help: 'VERDICTS' });
  expect(await student.ask(`{ synthesis(id: "${job.id}") { id } }`)).toBeNull();
  expect(await student.ask(`{ document(id: "${id}") { source latestSynthesis { id } } }`)).toEqual({
    source: 'f = a b',
    latestSynthesis: null,
  });
  for (const query of [
    ...['automaton', 'flowchart', 'structure'].map(
      (method) => `{ document(id: "${gsa.id}") { ${method} { __typename } } }`,
    ),
    `{ document(id: "${id}") { syntheses { totalCount } } }`,
    `mutation { copyVersion(id: "${version.id}", title: "C") { id } }`,
    `mutation { restoreVersion(id: "${version.id}") { minimalForms { letters } } }`,
  ])
    expect(await student.refusal(query), query).toBe('FORBIDDEN');
});
