import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, expect, it } from 'vitest';
import { account, courseOf, projectOf, submit, useServer } from './client.ts';
import { queriesOf } from './queries.ts';

const server = useServer();
const NAMES = ['=1+1', '+Плюс', '-Минус; "тест"', '@SUM(A1)'];
let instructor, students, course, group;

const gradebook = async (fields, args = '') =>
  (await instructor.ask(`{ course(id: "${course.id}") { gradebook${args} { ${fields} } } }`)).gradebook;
const download = (url, who = instructor) =>
  fetch(server.url + url, { headers: who ? { authorization: `Bearer ${who.token}` } : {} });
const bytesAt = async (url) => Buffer.from(await (await download(url)).arrayBuffer());
const roster = (verb, bytes) =>
  instructor.ask(
    `${verb}(courseId: "${course.id}", file: "${Buffer.from(bytes).toString('base64')}") { rows { name action } } }`,
  );

beforeAll(async () => {
  instructor = await account(server, 'INSTRUCTOR');
  students = await Promise.all(NAMES.map(() => account(server)));
  for (const [at, student] of students.entries())
    await student.ask('mutation($name: String!) { renameViewer(name: $name) { id } }', { name: NAMES[at] });
  course = await courseOf(instructor, students);
  group = await instructor.ask(`mutation { createGroup(courseId: "${course.id}", name: "Я1") { id } }`);
  await instructor.ask(
    `mutation { placeInGroup(courseId: "${course.id}", userIds: ["${students[0].id}"], groupId: "${group.id}") { id } }`,
  );
  for (const [student, source, scores] of [
    [students[0], 'f = a', [5]],
    [students[0], 'f = b', [2, 4.5]],
    [students[1], 'f = a', [0]],
    [students[2], 'f = a', []],
  ]) {
    const { id } = await submit(student, course, await projectOf(student, [], source));
    let replaces = null;
    for (const score of scores) {
      const query = `mutation($replaces: ID) { gradeSubmission(submissionId: "${id}", score: ${score}, replaces: $replaces) { grade { id } } }`;
      replaces = (await instructor.ask(query, { replaces })).grade.id;
    }
  }
});

it('holds the last grade of each student’s latest submission', async () => {
  const { rows } = await gradebook('rows { member { person { name } } scores }');
  expect(Object.fromEntries(rows.map(({ member, scores }) => [member.person.name, scores]))).toEqual({
    [NAMES[0]]: [4.5],
    [NAMES[1]]: [0],
    [NAMES[2]]: [null],
    [NAMES[3]]: [null],
  });
});

it('writes a group’s CSV for Excel in either language', async () => {
  const { csvPath } = await gradebook('csvPath', `(groupId: "${group.id}")`);
  const { email } = students[0];
  expect(String(await bytesAt(csvPath))).toBe(
    `\uFEFFName,E-mail,Group,Team,Part 1 (out of 5),Total\r\n"'=1+1",${email},Я1,,4.5,4.5\r\n`,
  );
  expect(String(await bytesAt(csvPath.replace('language=en', 'language=ru')))).toBe(
    `\uFEFFФИО;Эл. почта;Группа;Бригада;Part 1 (из 5);Сумма\r\n"'=1+1";${email};Я1;;4,5;4,5\r\n`,
  );
});

it('keeps names as text in both formats, and each reads back as a roster', async () => {
  const { csvPath, xlsxPath } = await gradebook('csvPath xlsxPath');
  const [csv, xlsx] = [await bytesAt(csvPath), await bytesAt(xlsxPath)];
  expect(String(csv).match(/^"'[=+\-@]/gm)).toHaveLength(NAMES.length);
  expect(strFromU8(unzipSync(xlsx)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  expect((await readSheet(xlsx)).at(-1)).toEqual(['=1+1', students[0].email, 'Я1', null, 4.5, 4.5]);
  for (const file of [csv, xlsx]) {
    const { rows } = await roster('{ previewRoster', file);
    expect(rows.slice(1)).toEqual(expect.arrayContaining(NAMES.map((name) => ({ name, action: 'KEEP' }))));
  }
});

it('is only for the course’s instructors', async () => {
  const { csvPath } = await gradebook('csvPath');
  const outsider = await account(server, 'ADMINISTRATOR');
  const answers = await Promise.all([
    ...[students[0], outsider, null].map((who) => download(csvPath, who)),
    download(csvPath.replace('.csv', '.pdf')),
    download(`${csvPath}&group=none`),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([403, 404, 401, 404, 404]);
  expect(await students[0].ask(`{ course(id: "${course.id}") { gradebook { csvPath } } }`)).toEqual({
    gradebook: null,
  });
});

it('takes as many queries for a large class as for a small one', async () => {
  const fields =
    'assignments { title } rows { scores member { email person { name } group { name } team { name } } }';
  const count = () => queriesOf(() => gradebook(fields));
  const enrol = (length) =>
    roster(
      'mutation { importRoster',
      [
        'Email,Group,Team',
        ...Array.from({ length }, (_, at) => `big${at}@example.test,G${at % 9},${at % 7}`),
      ].join('\n'),
    );
  await enrol(2);
  const small = await count();
  await enrol(200);
  expect(small).toBeGreaterThan(0);
  expect(await count()).toBeLessThanOrEqual(small);
});
