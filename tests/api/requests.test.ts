import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, it, vi } from 'vitest';
import { until } from '../support/until.ts';
import { account, codeOf, projectOf, subscribe, useServer } from './client.ts';

const server = useServer();

it('refuses bad arguments at once', async () => {
  const student = await account(server, 'INSTRUCTOR');
  const { documentId } = await projectOf(student);
  const course = await student.ask('mutation { createCourse(name: "C") { id } }');
  for (const query of [
    'mutation { createProject(name: " ") { id } }',
    `mutation { createProject(name: "${'я'.repeat(201)}") { id } }`,
    '{ project(id: "\\u0000") { id } }',
    '{ projects(first: 0) { totalCount } }',
    '{ projects(first: 501) { totalCount } }',
    '{ projects(after: "x") { totalCount } }',
    `mutation { synthesize(documentId: "${documentId}", effort: 101) { id } }`,
    `mutation { synthesize(documentId: "${documentId}", target: { fanIn: 1 }) { id } }`,
    `mutation { createAssignment(courseId: "${course.id}", input: { title: "A", maxScore: 0 }) { id } }`,
  ])
    expect(await student.refusal(query), query).toBe('BAD_USER_INPUT');
});

it('refuses an operation that is too deep, on both transports', async () => {
  const turns = 'documents { project { '.repeat(3);
  const query = `{ project(id: "1") { ${turns} ...More ${'} }'.repeat(3)} } } fragment More on Project { ${turns} id ${'} }'.repeat(3)} }`;
  const feed = subscribe(server, {}, query);
  for (const result of [await server.graphql(undefined, query), await until(() => feed.results[0])]) {
    expect(codeOf(result)).toBe('GRAPHQL_VALIDATION_FAILED');
    expect(result.errors[0].message).toContain('14 fields deep');
  }
});

it('logs a fault of the server, and tells the caller nothing of it', async () => {
  const { prisma, log } = server.services;
  const logged = vi.spyOn(log, 'error').mockImplementation(() => {});
  await prisma.$executeRaw`alter table "Setting" rename to "Away"`;
  const result = await server.graphql(undefined, '{ needsAdministrator }');
  await prisma.$executeRaw`alter table "Away" rename to "Setting"`;
  expect(codeOf(result)).toBe('INTERNAL_SERVER_ERROR');
  expect(JSON.stringify(result)).not.toMatch(/Setting|prisma/i);
  expect(logged).toHaveBeenCalledOnce();
});

it('sends a browser to the explorer', async () => {
  const response = await fetch(`${server.url}/graphql`, {
    headers: { accept: 'text/html,*/*;q=0.8' },
    redirect: 'manual',
  });
  expect(response.headers.get('location')).toBe('/explorer');
});

it('describes every type and every operation', async () => {
  const schema = buildClientSchema((await server.graphql(undefined, getIntrospectionQuery())).data);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const types = Object.values(schema.getTypeMap()).filter((type) => !roots.includes(type));
  const all = [...types, ...roots.flatMap((root) => Object.values(root.getFields()))];
  expect(all.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});
