import { expect, it } from 'vitest';
import { account, post, projectOf, useServer } from './client.ts';

const server = useServer();

it('lists the banks, and words a variant in the language of the request', async () => {
  const query = `{
    variantBanks { id variants { id } }
    variant(id: "itmo-2/47") { title inferred notes }
    none: variant(id: "itmo-2/129") { id }
  }`;
  const { data } = await post(server, '/graphql', { query }, { 'accept-language': 'ru' });
  expect(data.variantBanks.map(({ variants }) => variants.length)).toEqual([140, 128]);
  expect(data.variant).toEqual({
    title: 'Часть 2, вариант 47',
    inferred: true,
    notes: [expect.stringContaining('противоречат')],
  });
  expect(data.none).toBeNull();
});

it('makes a document whose derivation opens with the task', async () => {
  const student = await account(server);
  const { id } = await projectOf(student);
  const create = (variant) => `mutation {
    createDocumentFromVariant(projectId: "${id}", variantId: "${variant}") {
      truthTable { inputs }
      derivation { sections { id } }
    }
  }`;
  const { truthTable, derivation } = await student.ask(create('itmo-2/98'));
  expect(truthTable.inputs).toEqual(['y', 'a1', 'a2', 'a3', 'a4']);
  expect(derivation.sections[0].id).toBe('variant');
  const { errors } = await server.graphql(student.token, create('itmo-2/129'));
  expect(errors[0].message).toContain('from 1 to 128');
});
