import { automatonEdits, gsaEdits, moveNodes } from '@sintez/documents';
import { describe, expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { account, codeOf, courseOf, example, submit, subscribe } from './client.ts';
import { CREATE, KISS, LSA, TABLE, useTeam } from './control.ts';

const team = useTeam();
const { server, create, read, answer, edit, finished, reportText } = team;

it.each([
  ['dir/toggle.kiss2', KISS, 'AUTOMATON', 'toggle'],
  ['table.csv', TABLE, 'AUTOMATON', 'table'],
  ['pasted', TABLE.replaceAll(',', '\t'), 'AUTOMATON', 'pasted'],
  ['unit.lsa', LSA, 'GSA', 'unit'],
  ['unit.txt', LSA, 'GSA', 'unit'],
])('imports %s and lays it out', async (fileName, text, kind, title) => {
  const { documents } = await team.owner.ask(example('import-file'), {
    projectId: team.project.id,
    fileName,
    text,
  });
  const { content, ...document } = await read(documents[0].id, 'kind title content diagnostics { key }');
  expect(document).toEqual({ kind, title, diagnostics: [] });
  const nodes = content.states ?? content.vertices;
  expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(nodes.length);
});

it('refuses a text that cannot be read with its place, and content that a document would not keep', async () => {
  const make = (kind, given) =>
    server.graphql(team.owner.token, CREATE, { project: team.project.id, kind, ...given });
  const { errors } = await make('GSA', { source: 'Yн\nx1↑7 y1 Yк' });
  expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', place: { line: 2 } });
  const { content: chart } = await read(await create('GSA', LSA), 'content');
  const { content: sketch } = await read(await create('AUTOMATON', KISS), 'content');
  for (const content of [
    { ...chart, vertices: [...chart.vertices, chart.vertices[0]] },
    { ...chart, vertices: chart.vertices.filter(({ kind }) => kind !== 'end') },
    { ...sketch, states: sketch.states.slice(1) },
  ])
    expect(codeOf(await make(content.kind, { content }))).toBe('BAD_USER_INPUT');
});

it('names the state whose conditions overlap, and has no methods until it is mended', async () => {
  const id = await create('AUTOMATON', `${KISS}1 on on 0\n`);
  const { diagnostics, content, ...rest } = await read(
    id,
    'content diagnostics { severity message parts } source automaton { model } structure { method } flowchart { lsa } derivation { json } truthTable { inputs }',
  );
  expect(diagnostics[0]).toMatchObject({
    severity: 'ERROR',
    parts: expect.arrayContaining([content.states.find(({ name }) => name === 'on').id]),
  });
  expect(new Set(Object.values(rest))).toEqual(new Set([null]));
  for (const call of [
    `optimizeControl(documentId: "${id}")`,
    `synthesize(documentId: "${id}")`,
    `createReport(documentId: "${id}", input: { format: TEX })`,
  ])
    expect(await team.owner.refusal(`mutation { ${call} { id } }`)).toBe('BAD_USER_INPUT');
});

it('shows an empty GSA, and refuses what needs a valid one', async () => {
  const { data, errors } = await answer(
    await create('GSA'),
    'source flowchart { vertices { id } svg lsa matrix { inputs } }',
  );
  expect(data.document).toMatchObject({ source: null, flowchart: { vertices: [], lsa: null, matrix: null } });
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT']);
});

describe.each([
  {
    kind: 'AUTOMATON',
    source: TABLE,
    partName: 'State a2',
    remove: automatonEdits.remove,
    pick: ({ states }) => states.find(({ name }) => name === 'a2'),
  },
  {
    kind: 'GSA',
    source: LSA,
    partName: 'Operator y3',
    remove: gsaEdits.removeVertices,
    pick: ({ vertices }) => vertices.find(({ operations }) => operations?.[0] === 'y3'),
  },
])('a document of the kind $kind', ({ kind, source, partName, remove, pick }) => {
  it('has versions and threads, and is restored and duplicated', async () => {
    const { owner } = team;
    const id = await create(kind, source);
    const { content } = await read(id, 'content');
    const partId = pick(content).id;
    const thread = await team.viewer.ask(example('start-thread'), { documentId: id, body: 'Why?', partId });
    expect(thread.partName).toBe(partName);
    const isOrphaned = async () => (await owner.ask(`{ thread(id: "${thread.id}") { orphaned } }`)).orphaned;

    await edit(id, (doc) => remove(doc, [partId]));
    await owner.ask(`mutation { createVersion(documentId: "${id}", name: "Cut") { id } }`);
    const [cut, first] = (await owner.ask(example('versions'), { id })).versions.nodes;
    expect(cut.changes.items).toContainEqual({
      type: 'REMOVED',
      text: expect.stringContaining(partName.slice(-2)),
    });
    expect(await isOrphaned()).toBe(true);

    await owner.ask(`mutation { restoreVersion(id: "${first.id}") { id } }`);
    expect(await isOrphaned()).toBe(false);
    expect(await owner.ask(`mutation { duplicateDocument(id: "${id}") { content } }`)).toEqual({ content });
  });

  it('travels in a project file, and is handed in as it was', async () => {
    const { owner } = team;
    const instructor = await account(server, 'INSTRUCTOR');
    const project = await owner.ask('mutation { createProject(name: "Control") { id } }');
    const id = await create(kind, source, project.id);
    const FIELDS =
      'content source automaton { transitions { from to } } structure { textbook { cost { total } } } flowchart { lsa }';
    const before = await owner.ask(`{ document(id: "${id}") { ${FIELDS} } }`);
    const file = await owner.ask(`{ exportProject(id: "${project.id}") }`);
    expect(
      await owner.ask(`mutation($file: String!) { importProject(file: $file) { documents { ${FIELDS} } } }`, {
        file,
      }),
    ).toEqual({ documents: [before] });

    const submission = await submit(owner, await courseOf(instructor, [owner]), project);
    await edit(id, (doc) => remove(doc, [pick(before.content).id]));
    expect(
      await instructor.ask(`{ submission(id: "${submission.id}") { documents { ${FIELDS} } } }`),
    ).toEqual({ documents: [before] });
    const [submitted] = submission.documents;
    const job = await instructor.ask(
      `mutation { optimizeControl(documentId: "${submitted.id}", effort: 0) { id } }`,
    );
    expect(
      await finished(job.id, '... on ControlOptimization { best { cost { total } } }', instructor),
    ).toMatchObject({ best: before.structure.textbook });
    expect(await reportText(submitted.id, {}, instructor)).toContain('\\begin{document}');
    const stranger = await account(server);
    expect(await stranger.refusal(`mutation { compareControls(documentId: "${submitted.id}") { id } }`)).toBe(
      'NOT_FOUND',
    );
  });
});

describe('a search', () => {
  const optimize = (id, effort) =>
    team.owner.ask(
      `mutation { optimizeControl(documentId: "${id}", options: { flipFlop: rs, encoding: ONE_HOT }, effort: ${effort}) { id } }`,
    );
  const BEST = '... on ControlOptimization { best { cost { total } } }';

  it('finds a circuit no dearer than the textbook’s, which stays current while vertices only move', async () => {
    const id = await create('GSA', LSA);
    const job = await finished(
      (await optimize(id, 0.1)).id,
      `${BEST} ... on ControlOptimization { options { encoding model } derivation { sections { id } } }`,
    );
    const { structure, content } = await read(
      id,
      'content structure(options: { flipFlop: rs, encoding: ONE_HOT }) { textbook { cost { total } } }',
    );
    expect(job).toMatchObject({ status: 'DONE', options: { encoding: 'ONE_HOT', model: null } });
    expect(job.best.cost.total).toBeLessThanOrEqual(structure.textbook.cost.total);
    const isCurrent = async () =>
      (await read(id, 'latestControlOptimization { current }')).latestControlOptimization.current;
    await edit(id, (doc) => moveNodes(doc, [[content.vertices[1].id, { x: 900, y: 900 }]]));
    expect(await isCurrent()).toBe(true);
    await edit(id, (doc) => gsaEdits.removeVertices(doc, [content.vertices[1].id]));
    expect(await isCurrent()).toBe(false);
  });

  it('keeps a circuit when it is cancelled', async () => {
    const { id } = await optimize(
      await create('GSA', 'Yн ↓1 x1↑1 (y1 y2) ↓2 x2↑3 y3 ω↑4 ↓3 (y1 y4) x3↑2 ↓4 y2 Yк'),
      100,
    );
    await until(async () => (await team.owner.ask(`{ job(id: "${id}") { ${BEST} } }`)).best, 300);
    expect(await team.viewer.refusal(`mutation { cancelJob(id: "${id}") { id } }`)).toBe('FORBIDDEN');
    expect(await team.owner.ask(`mutation { cancelJob(id: "${id}") { status ${BEST} } }`)).toEqual({
      status: 'CANCELLED',
      best: { cost: { total: expect.any(Number) } },
    });
  });

  it('compares models, flip-flops and encodings, and the report shows the table', async () => {
    const documentId = await create('AUTOMATON', KISS);
    const { id } = await team.owner.ask(example('compare-controls'), { documentId, effort: 0 });
    const feed = subscribe(server, team.viewer, example('watch-job'), { id });
    await until(() => feed.ended, 300);
    const { rows } = feed.last();
    expect(
      new Set(rows.map(({ model, flipFlop, encoding }) => [model, flipFlop, encoding].join())).size,
    ).toBe(2 * 4 * 4);
    const { latestControlComparison: latest } = await read(
      documentId,
      'latestControlComparison { current cheapest { best { cost { total } } } derivation { sections { title } } }',
    );
    expect(latest.cheapest.best.cost.total).toBe(Math.min(...rows.map(({ best }) => best.cost.total)));
    const [{ title }] = latest.derivation.sections;
    expect(await reportText(documentId, { comparison: { effort: 0 } })).toContain(title);
    const plain = await reportText(documentId, { control: { flipFlop: 'jk' } });
    expect(plain).not.toContain(title);
    expect(plain).toContain('JK');
  });
});

it('keeps the order of more than ten states, on which binary codes depend', async () => {
  const names = Array.from({ length: 12 }, (_, at) => `q${at + 1}`);
  const rows = names.map((name, at) => `- ${name} ${names[(at + 1) % 12]} ${at ? 0 : 1}`);
  const id = await create('AUTOMATON', ['.i 1', '.o 1', '.r q1', ...rows].join('\n'));
  expect((await read(id, 'automaton { states { name } }')).automaton.states.map(({ name }) => name)).toEqual(
    names,
  );
});
