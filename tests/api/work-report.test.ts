import { expect, it } from 'vitest';
import { until } from '../support/until.ts';
import { classOf, PART_ONE } from './classroom.ts';
import { example, useServer } from './client.ts';

const server = useServer();

it('reports a student’s own worksheet with no help, and asks only the instructor about its circuit', async () => {
  const room = await classOf(server, { worksheet: PART_ONE, help: 'NONE' });
  const [student, other] = room.students;
  const work = await room.start(student);
  await work.answer('circuit-boolean', { text: 'f = x1 x2 x5 ∨ x3', fields: { cost: '4321', delay: '2' } });

  const request = { documentId: work.worksheet.id, input: { format: 'TEX', language: 'EN' } };
  expect(await other.refusal(example('create-report'), request)).toBe('NOT_FOUND');
  const { id } = await student.ask(example('create-report'), request);
  let file;
  await until(
    async () =>
      ({ file } = await student.ask(`{ job(id: "${id}") { ... on Report { file { path } } } }`)).file,
  );
  const text = await (
    await fetch(server.url + file.path, { headers: { authorization: `Bearer ${student.token}` } })
  ).text();
  expect(text).toContain('4321');
  expect(text.match(/This step is not done/g)).toHaveLength(21);

  const submission = await work.submit();
  const query = `{ submission(id: "${submission.id}") { defence { sections { id blocks { ... on MessageBlock { text } } } } } }`;
  expect(await student.ask(query)).toEqual({ defence: null });
  const { sections } = (await room.instructor.ask(query)).defence;
  expect(sections[1].blocks[1].text).toBe('2) x1 → e1 → f; the delay is 2τ.');
});
