import { expect, it } from 'vitest';
import { account, codeOf, courseOf, post, useServer } from './client.ts';

const server = useServer();

it('audits an uploaded table, and places the faults of a bad one', async () => {
  const [instructor, student] = [await account(server, 'INSTRUCTOR'), await account(server)];
  const course = await courseOf(instructor, [student]);
  const query = `query ($id: ID!, $file: String) {
    auditVariants(courseId: $id, template: "part-1", file: $file) {
      table usable diagnostics { place { line column } } duplicates { numbers identical } entries { duplicateOf }
    }
  }`;
  const audit = (text, { token } = instructor) =>
    post(
      server,
      '/graphql',
      {
        query,
        variables: { id: course.id, file: Buffer.from(`\ufeff${text}`, 'utf16le').toString('base64') },
      },
      { authorization: `Bearer ${token}` },
    );

  const table = '№;Условие\n1;x1x2x3=1,2,4\n2;x1x2x3=0,3,5\n';
  expect((await audit(table)).data.auditVariants).toEqual({
    table,
    usable: 1,
    diagnostics: [],
    duplicates: [{ numbers: [1, 2], identical: false }],
    entries: [{ duplicateOf: null }, { duplicateOf: 1 }],
  });
  expect((await audit(`${table}3;x1x2 ? 1`)).data.auditVariants).toMatchObject({
    diagnostics: [{ place: { line: 4, column: 8 } }],
    entries: [],
  });
  expect(codeOf(await audit(table, student))).toBe('FORBIDDEN');
});
