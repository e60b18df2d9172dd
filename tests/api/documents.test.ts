import { expect, it } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { randomSpecification } from '../support/functions.ts';
import { until } from '../support/until.ts';
import { account, example, post, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();

it('gives the derivation as typed blocks in both languages', async () => {
  const student = await account(server);
  const { id } = await student.ask(example('create-function'), { projectId: (await projectOf(student)).id });
  const working = async (language) => {
    const headers = { authorization: `Bearer ${student.token}`, 'accept-language': language };
    const { data, errors } = await post(
      server,
      '/graphql',
      { query: example('derivation'), variables: { id } },
      headers,
    );
    expect(errors).toBeUndefined();
    return JSON.stringify(data);
  };
  const english = await working('en');
  for (const kind of ['Message', 'Formula', 'Table', 'Map', 'Circuit'])
    expect(english).toContain(`"${kind}Block"`);
  expect(english).not.toMatch(/[а-я]/);
  expect(await working('ru')).toContain('Квайн');
});

it('places the fault of a half-typed function, and does not synthesise it', async () => {
  const student = await account(server);
  const { documentId } = await projectOf(student, [], 'f = x1\ng = x1 ∨ (');
  const fields =
    'diagnostics { severity place { line } } truthTable { inputs } minimalForms { name } derivation { json }';
  expect(await student.ask(`{ document(id: "${documentId}") { ${fields} } }`)).toEqual({
    diagnostics: [{ severity: 'ERROR', place: { line: 2 } }],
    truthTable: null,
    minimalForms: null,
    derivation: null,
  });
  const { errors } = await server.graphql(student.token, example('synthesize'), { documentId });
  expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', place: { line: 2 } });
});

it('shows a teammate the latest synthesis, and whether it is of the present text', async () => {
  const [owner, viewer] = [await account(server), await account(server)];
  const { documentId } = await projectOf(owner, [[viewer, 'VIEWER']], 'f = x1 x2 x3 ∨ x4');
  const fields =
    'status target { basis fanIn singlePhase goal } circuit { gates { type inputs } } derivation { sections { title } }';
  const feed = subscribe(
    server,
    viewer,
    `subscription { latestSynthesisChanged(documentId: "${documentId}") { ${fields} } }`,
  );
  const target = { basis: 'AND_NOT', fanIn: 2, singlePhase: true, goal: 'DELAY' };
  await owner.ask(example('synthesize'), { documentId, target });
  await until(() => feed.last()?.status === 'DONE');
  expect(feed.last().target).toEqual(target);
  expect(feed.last().derivation.sections).not.toEqual([]);
  const shapes = feed.last().circuit.gates.map(({ type, inputs }) => type + inputs.length);
  expect(new Set(shapes)).toEqual(new Set(['and2', 'not1']));

  const editor = await openEditor(server.url, owner.token, documentId);
  for (const [addition, current] of [
    [' # a remark', true],
    ['\ng = x1', false],
  ]) {
    editor.type(addition);
    await editor.saved();
    expect(await viewer.ask(`{ document(id: "${documentId}") { latestSynthesis { current } } }`)).toEqual({
      latestSynthesis: { current },
    });
  }
});

it('reports the best circuit so far, and keeps it on cancel', async () => {
  const student = await account(server);
  const rows = [...randomSpecification(6, 1).outputs[0].table].flatMap((value, row) =>
    value === '1' ? row : [],
  );
  const { documentId } = await projectOf(student, [], `inputs a b c e g h\nf = ∨(${rows})`);
  const { id } = await student.ask(
    `mutation { synthesize(documentId: "${documentId}", effort: 100) { id } }`,
  );
  const feed = subscribe(server, student, example('watch-synthesis'), { id });
  const best = await until(() => feed.last()?.circuit);
  await student.ask(`mutation { cancelJob(id: "${id}") { id } }`);
  await until(() => feed.ended);
  expect(feed.last().status).toBe('CANCELLED');
  expect(feed.last().circuit.cost).toBeLessThanOrEqual(best.cost);
});
