import { checkCircuit } from '@sintez/core/circuit';
import { readDesign } from '@sintez/core/formats';
import { SURVEY_TARGETS } from '@sintez/coursework';
import { beforeAll, describe, expect, it } from 'vitest';
import { pruneFiles } from '../../apps/server/src/jobs/files.ts';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, courseOf, example, post, projectOf, submit, subscribe, useServer } from './client.ts';

const SOURCE = 'f = x1 x2 ∨ x1 x3 ∨ ¬x2 x4';
const CIRCUIT = 'inputs outputs { name signal } gates { id type inputs } flipFlops { id } cost delay';

const server = useServer();
let owner, viewer, stranger;
beforeAll(async () => {
  [owner, viewer, stranger] = [await account(server), await account(server), await account(server)];
});

const project = (source = SOURCE) => projectOf(owner, [[viewer, 'VIEWER']], source);
const blocksOf = ({ blocks = [], sections = [] }) => [...blocks, ...sections.flatMap(blocksOf)];

async function ended(person, { id }) {
  const feed = subscribe(server, person, example('watch-job'), { id });
  await until(() => feed.ended);
  return { id, ...feed.last() };
}

describe('the textbook’s methods', () => {
  it('give a target’s circuit with its reactions, drawn in either set of symbols', async () => {
    const { documentId: id } = await project();
    const { textbook } = await owner.ask(example('textbook'), {
      id,
      target: { basis: 'NAND' },
      vectors: ['1100', '0100'],
    });
    const blocks = blocksOf(textbook.derivation);
    expect(blocks.map(({ text }) => text).join()).toMatch(/f\(1100\) = 1.*f\(0100\) = 0/);
    expect(blocks.findLast(({ svg }) => svg).svg).toMatch(/^<svg/);

    const drawn = await viewer.ask(
      `{ document(id: "${id}") { textbook { circuit { ${CIRCUIT} } derivation { sections { blocks { ... on Figure { gost: svg ansi: svg(symbols: ANSI) png } } } } } } }`,
    );
    expect(checkCircuit(drawn.textbook.circuit, readDesign(SOURCE, '')).verdict).toBe('equal');
    const { gost, ansi, png } = blocksOf(drawn.textbook.derivation).find(({ png }) => png);
    expect([gost.includes('&amp;'), ansi.includes('&amp;')]).toEqual([true, false]);
    expect(Buffer.from(png, 'base64').toString('latin1', 1, 4)).toBe('PNG');
  });

  it('give more of the coursework for a higher mark', async () => {
    const { documentId } = await project();
    const { three, five } = await viewer.ask(
      `{ document(id: "${documentId}") { three: coursework(mark: 3) { json } five: coursework(mark: 5) { json } } }`,
    );
    expect(blocksOf(five.json).length).toBeGreaterThan(blocksOf(three.json).length);
  });

  it('are refused an impossible target, bad vectors and an unknown mark, with the cause', async () => {
    const { documentId } = await project();
    const field = (text) => `{ document(id: "${documentId}") { ${text} } }`;
    const mutation = (name, rest) => `mutation { ${name}(documentId: "${documentId}", ${rest}) { id } }`;
    for (const [query, cause] of [
      [field('textbook(target: { fanIn: 1 }) { circuit { cost } }'), 'fan-in of 1'],
      [field('textbook(vectors: ["012"]) { circuit { cost } }'), '012'],
      [field('coursework(vectors: ["11"]) { json }'), '11'],
      [field('coursework(mark: 2) { json }'), '3, 4, 5'],
      [mutation('createReport', 'input: { format: PDF, vectors: ["abcd"] }'), 'abcd'],
      [mutation('survey', 'effort: 101'), '101'],
      [mutation('synthesize', 'seed: -1'), '-1'],
    ])
      expect((await server.graphql(owner.token, query)).errors, query).toMatchObject([
        { message: expect.stringContaining(cause), extensions: { code: 'BAD_USER_INPUT' } },
      ]);
  });
});

it('gives a synthesis as formulas that read back as the function, and its reactions', async () => {
  const { documentId } = await project();
  const job = await owner.ask(
    `mutation { synthesize(documentId: "${documentId}", effort: 0.01, seed: 7, target: { basis: NOR }) { id } }`,
  );
  await ended(owner, job);
  const { seed, formulas, derivation } = await viewer.ask(
    `{ synthesis(id: "${job.id}") { seed formulas derivation(vectors: ["1100"]) { sections { blocks { ... on MessageBlock { text } } } } } }`,
  );
  expect(seed).toBe(7);
  const written = readDesign(['inputs x1 x2 x3 x4', ...formulas].join('\n'), '');
  expect(written.outputs.at(-1).table).toBe(readDesign(SOURCE, '').outputs[0].table);
  expect(JSON.stringify(derivation)).toContain('f(1100) = 1');
});

it('shows a teammate the latest survey, and whether it is of the present text', async () => {
  const { documentId } = await project();
  const feed = subscribe(
    server,
    viewer,
    `subscription { latestSurveyChanged(documentId: "${documentId}") { status current results { circuit { ${CIRCUIT} } } derivation { json } } }`,
  );
  const job = await owner.ask(example('survey'), { documentId, effort: 0.01 });
  await until(() => feed.last()?.status === 'DONE');
  const { results, derivation, current } = feed.last();
  expect(current).toBe(true);
  expect(results.map(({ circuit }) => checkCircuit(circuit, readDesign(SOURCE, '')).verdict)).toEqual(
    SURVEY_TARGETS.map(() => 'equal'),
  );
  expect(blocksOf(derivation.json).map(({ kind }) => kind)).toContain('plot');
  expect(await owner.ask(`{ synthesis(id: "${job.id}") { id } }`)).toBeNull();
  expect((await owner.ask(example('survey'), { documentId, effort: 0.01 })).status).toBe('DONE');

  const editor = await openEditor(server.url, owner.token, documentId);
  editor.type(' x3');
  await editor.saved();
  expect(
    await viewer.ask(`{ document(id: "${documentId}") { latestSynthesis { id } latestSurvey { current } } }`),
  ).toEqual({ latestSynthesis: null, latestSurvey: { current: false } });
});

describe('a report', () => {
  const report = async (person, documentId, input) =>
    ended(person, await person.ask(example('create-report'), { documentId, input }));
  const download = ({ token, cookie }, { file }) =>
    fetch(server.url + file.path, {
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...(cookie && { cookie }) },
    });
  const surveysOf = (documentId) =>
    server.services.prisma.job.count({ where: { documentId, kind: 'Survey' } });

  async function surveyed() {
    const made = await project();
    await ended(owner, await owner.ask(example('survey'), { documentId: made.documentId, effort: 0 }));
    return made;
  }

  it('comes in each format from the known survey, under a safe name', async () => {
    const { documentId } = await surveyed();
    await owner.ask(
      `mutation($title: String!) { renameDocument(id: "${documentId}", title: $title) { id } }`,
      { title: '../Курсовая "1"; <$#\\>' },
    );
    for (const [format, start] of [
      ['DOCX', /^PK/],
      ['PDF', /^%PDF/],
      ['TEX', /\\documentclass[^]*Группа 7/],
    ]) {
      const job = await report(viewer, documentId, {
        format,
        mark: 3,
        language: 'RU',
        titlePage: { institution: 'Группа 7', city: ' ' },
      });
      const name = `Курсовая 1 ; $#.${format.toLowerCase()}`;
      expect(job).toMatchObject({ status: 'DONE', file: { name } });
      const response = await download(owner, job);
      const [, encoded] = /^attachment;.* filename\*=UTF-8''(\S+)$/.exec(
        response.headers.get('content-disposition'),
      );
      expect(decodeURIComponent(encoded)).toBe(name);
      const bytes = Buffer.from(await response.arrayBuffer());
      expect(bytes.length).toBe(job.file.size);
      expect(bytes.toString()).toMatch(start);
    }
    expect(await surveysOf(documentId)).toBe(1);
  });

  it('makes the survey that it lacks, once', async () => {
    const { documentId } = await project('f = x1');
    for (const mark of [3, 4])
      expect((await report(owner, documentId, { format: 'TEX', mark })).status).toBe('DONE');
    expect(await surveysOf(documentId)).toBe(1);
  });

  it('is downloaded by readers alone, by token or cookie, until it expires', async () => {
    const { documentId, invitation } = await surveyed();
    const job = await report(owner, documentId, { format: 'TEX', mark: 3 });
    const { cookie } = await post(server, '/api/auth/sign-up/email', {
      name: 'Student 9',
      email: 'student9@example.test',
      password: 'long enough',
    });
    await post(
      server,
      '/graphql',
      { query: `mutation { acceptInvitation(token: "${invitation.token}") { id } }` },
      { cookie },
    );
    const statuses = (people) =>
      Promise.all(people.map(async (person) => (await download(person, job)).status));
    expect(await statuses([viewer, { cookie }, stranger, {}])).toEqual([200, 200, 404, 401]);
    expect(await viewer.refusal(`mutation { cancelJob(id: "${job.id}") { id } }`)).toBe('FORBIDDEN');

    const { prisma } = server.services;
    await pruneFiles(prisma);
    await prisma.jobFile.update({ where: { jobId: job.id }, data: { expiresAt: new Date(0) } });
    expect(await statuses([owner])).toEqual([404]);
    expect(await pruneFiles(prisma)).toEqual({ count: 1 });
  });

  it('is made of a submitted document for its instructor', async () => {
    const instructor = await account(server, 'INSTRUCTOR');
    const { documents } = await submit(owner, await courseOf(instructor, [owner]), await surveyed());
    const job = await report(instructor, documents[0].id, { format: 'TEX', mark: 3 });
    expect([(await download(instructor, job)).status, (await download(viewer, job)).status]).toEqual([
      200, 404,
    ]);
    expect(await instructor.refusal(`mutation { cancelJob(id: "${job.id}") { id } }`)).toBeUndefined();
  });
});
