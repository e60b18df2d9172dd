import { expect, it } from 'vitest';
import { faultOf, largePla, wideBench } from '../support/large-pla.ts';
import { until } from '../support/until.ts';
import { classOf } from './classroom.ts';
import { account, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();

const PLA = largePla();
const COVER = '... on CoverSearch { current pla proven lowerBound size { cubes } }';
const CIRCUIT =
  '... on Synthesis { current truthTable { inputs } derivation { json } circuit { inputs cost gateCount } }';

async function finished(user, call, fields) {
  const { id } = await user.ask(`mutation { ${call} { id } }`);
  return until(async () => {
    const job = await user.ask(`{ job(id: "${id}") { id status finishedAt error ${fields} } }`);
    return job.finishedAt && job;
  });
}

async function documentOf(source) {
  const user = await account(server);
  return { user, ...(await projectOf(user, [], source)) };
}

it('keeps a large PLA, and gives its figures in place of a table and a derivation', async () => {
  const { user, documentId } = await documentOf(PLA);
  const fields = 'source diagnostics { key } truthTable { inputs } derivation { json } coursework { json }';
  expect(
    await user.ask(`{ document(id: "${documentId}") { ${fields} plaSize { inputs outputs cubes } } }`),
  ).toEqual({
    source: PLA,
    diagnostics: [],
    truthTable: null,
    derivation: null,
    coursework: null,
    plaSize: { inputs: 40, outputs: 4, cubes: 40 },
  });
});

it.each([
  ['a stray symbol', `.i 40\n.o 1\n${'-'.repeat(39)}? 1`, 'pla.symbol', 3],
  [
    'a contradiction',
    `.i 40\n.o 1\n.type fr\n${'-'.repeat(40)} 1\n${'1'.repeat(40)} 0`,
    'pla.contradiction',
    5,
  ],
])('places %s, and starts no job', async (_, source, key, line) => {
  const { user, documentId } = await documentOf(source);
  const read = await user.ask(
    `{ document(id: "${documentId}") { plaSize { cubes } diagnostics { key place { line } } } }`,
  );
  expect(read).toEqual({ plaSize: null, diagnostics: [{ key, place: { line } }] });
  for (const field of ['minimizeShared', 'synthesize'])
    expect(await user.refusal(`mutation { ${field}(documentId: "${documentId}") { id } }`)).toBe(
      'BAD_USER_INPUT',
    );
});

it.each([false, true])('minimises a large PLA for the whole team, exactly: %s', async (exact) => {
  const { user, documentId } = await documentOf(PLA);
  const feed = subscribe(
    server,
    user,
    `subscription { latestCoverSearchChanged(documentId: "${documentId}") { status } }`,
  );
  const job = await finished(user, `minimizeShared(documentId: "${documentId}", exact: ${exact})`, COVER);
  expect(job).toMatchObject({
    status: 'DONE',
    current: true,
    proven: exact,
    lowerBound: exact ? 20 : null,
    size: { cubes: 20 },
  });
  expect(faultOf(PLA, job.pla)).toBeUndefined();
  await until(() => feed.last()?.status === 'DONE');
});

it('shares a cube between the outputs of a small function', async () => {
  const { user, documentId } = await documentOf('f = a b\ng = a b ∨ c');
  const job = await finished(user, `minimizeShared(documentId: "${documentId}")`, COVER);
  expect(job.size.cubes).toBe(2);
  expect(faultOf('.i 3\n.o 2\n11- 11\n--1 01', job.pla)).toBeUndefined();
});

it('keeps the best cover so far of a search that is cancelled', async () => {
  const source = largePla(200);
  const { user, documentId } = await documentOf(source);
  const { id } = await user.ask(
    `mutation { minimizeShared(documentId: "${documentId}", effort: 100) { id } }`,
  );
  await until(async () => (await user.ask(`{ job(id: "${id}") { ${COVER} } }`)).pla);
  const job = await user.ask(`mutation { cancelJob(id: "${id}") { status ${COVER} } }`);
  expect(job.status).toBe('CANCELLED');
  expect(faultOf(source, job.pla)).toBeUndefined();
});

it('synthesises a large PLA and a large circuit without tables', async () => {
  const { user, id, documentId } = await documentOf(PLA);
  const job = await finished(user, `synthesize(documentId: "${documentId}", effort: 0.05)`, CIRCUIT);
  expect(job).toMatchObject({ status: 'DONE', current: true, truthTable: null, derivation: null });
  expect(job.circuit.inputs).toHaveLength(40);
  const { document } = await user.ask(
    `mutation($text: String!) { importFile(projectId: "${id}", fileName: "a.bench", text: $text) { document { id } } }`,
    { text: wideBench() },
  );
  const cheaper = await finished(user, `synthesize(documentId: "${document.id}", effort: 0.05)`, CIRCUIT);
  expect(cheaper).toMatchObject({ current: true, circuit: { cost: 24, gateCount: 2 } });
});

it('works nothing out in an assignment whose help is closed', async () => {
  const worksheet = { template: 'specification', source: { table: 'f = a b' } };
  const room = await classOf(server, { worksheet }, 1);
  const [student] = room.students;
  const { project } = await room.start(student);
  const { document } = await student.ask(
    `mutation($text: String!) { importFile(projectId: "${project.id}", fileName: "a.bench", text: $text) { document { id } } }`,
    { text: wideBench() },
  );
  for (const field of ['minimizeShared', 'synthesize'])
    expect(await student.refusal(`mutation { ${field}(documentId: "${document.id}") { id } }`)).toBe(
      'FORBIDDEN',
    );
});
