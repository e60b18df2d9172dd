import { expect, it } from 'vitest';
import { fillDemo } from '../../apps/server/src/demo/fill.ts';
import { ask } from '../support/graphql.ts';
import { post, useServer } from './client.ts';

const server = useServer();

it(
  'fills a course with works in every stage, and appoints no administrator',
  { timeout: 120_000 },
  async () => {
    const { courseId, instructor, students, passwords } = await fillDemo(server.services, { size: 5 });
    const signIn = async ({ email }, password) =>
      (await post(server, '/api/auth/sign-in/email', { email, password })).status;
    expect(await signIn(instructor, passwords.instructor)).toBe(200);
    expect(await signIn(students[4], passwords.students)).toBe(200);
    expect(await signIn(instructor, passwords.students)).toBe(401);
    expect(await ask(server.url, undefined, '{ needsAdministrator }')).toBe(true);

    const { token } = await server.signUp(instructor.email);
    const fields = 'groups { size } teams { id } assignments { dashboard { rows { stage score statuses } } }';
    const { groups, teams, assignments } = await ask(
      server.url,
      token,
      `{ course(id: "${courseId}") { ${fields} } }`,
    );
    expect([groups, teams.length, assignments.length]).toEqual([[{ size: 3 }, { size: 2 }], 2, 3]);
    const { rows } = assignments[0].dashboard;
    expect(rows.map(({ stage }) => stage)).toEqual([
      'GRADED',
      'SUBMITTED',
      'RETURNED',
      'WORKING',
      'NOT_STARTED',
    ]);
    expect(rows[1].score).toBe(5);
    expect(rows[2].statuses).toContain('WRONG');

    const again = await fillDemo(server.services, { size: 1, assignments: [] });
    expect(again.passwords.instructor).not.toBe(passwords.instructor);
    await expect(fillDemo(server.services, { size: NaN })).rejects.toThrow('from 1 to');
  },
);
