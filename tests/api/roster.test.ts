import { strToU8, unzipSync, strFromU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { account, courseOf, post, useServer } from './client.ts';

const server = useServer();

const ROSTER = '{ notes newGroups newTeams rows { line name email group team action reason link { url } } }';
const ARGS = '(courseId: $id, file: $file, group: $group)';
const VARIABLES = '($id: ID!, $file: String!, $group: String)';
const PREVIEW = `query${VARIABLES} { previewRoster${ARGS} ${ROSTER} }`;
const IMPORT = `mutation${VARIABLES} { importRoster${ARGS} ${ROSTER} }`;

async function newCourse(students = []) {
  const instructor = await account(server, 'INSTRUCTOR');
  const { id } = await courseOf(instructor, students);
  const send = (query) => (file, group) =>
    instructor.ask(query, { id, group, file: Buffer.from(file).toString('base64') });
  const read = (fields, who = instructor) => who.ask(`{ course(id: "${id}") { ${fields} } }`);
  const change = (name, args, fields = 'id') => instructor.ask(`mutation { ${name}(${args}) { ${fields} } }`);
  return {
    id,
    instructor,
    preview: send(PREVIEW),
    load: send(IMPORT),
    read,
    change,
    at: `courseId: "${id}"`,
  };
}

function encoded(text, encoding) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}

const workbook = (rows) => writeXlsxFile(rows).toBuffer();
const people = ({ rows }) =>
  rows.filter(({ action }) => action !== 'SKIP').map(({ name, email, group }) => [name, email, group]);
const actions = ({ rows }) => rows.map(({ action }) => action);

const PEOPLE = [
  ['Тестов Первый Пробович', 'a@example.test', 'P3110'],
  ['Пробная Вторая', 'b@example.test', 'P3111'],
];
const csv = (separator, ...heads) => [...heads, ...PEOPLE.map((row) => row.join(separator))].join('\r\n');

it('reads one list however it was saved', async () => {
  const { preview } = await newCourse();
  const titled = csv(';', 'Список группы, осень;;', '', 'Ф.И.О.;Эл. почта;Группа');
  const files = [
    ...['windows-1251', 'koi8-r', 'ibm866'].map((encoding) => encoded(titled, encoding)),
    Buffer.from(`\uFEFF${csv('\t', 'Name\tE-mail\tGroup')}`, 'utf16le'),
    `\uFEFF${csv(',', 'sep=,', 'Full name,Email address,Group')}`,
    csv(','),
    Buffer.concat([Buffer.from([0xe9]), Buffer.from(`\n${titled}`)]),
    '№;Группа;Имя;Отчество;Фамилия;Почта\n1;P3110;Первый;Пробович;Тестов; A@Example.test \n2;P3111;Вторая;-;Пробная;mailto:b@example.test',
    'Список\n1|Тестов|Первый|Пробович|P3110|a@example.test\n2|Пробная|Вторая||P3111|b@example.test',
    await workbook([['Список'], [], ['ФИО', 'E-mail', '№ группы'], ...PEOPLE]),
  ];
  for (const file of files) expect(people(await preview(file)), String(file)).toEqual(PEOPLE);
  const list = '"Тестов Первый Пробович" <a@example.test>\nПробная Вторая b@example.test';
  expect(people(await preview(list, 'G1'))).toEqual(PEOPLE.map(([name, email]) => [name, email, 'G1']));
  expect((await preview(files[0])).notes).toEqual([
    'Read as CSV in Windows-1251.',
    'Names: column A.',
    'Addresses: column B.',
    'Groups: column C.',
  ]);
});

it('previews each row, creates nothing, and then imports once', async () => {
  const [member, stranger] = [await account(server), await account(server)];
  const { instructor, preview, load, read } = await newCourse([member]);
  const rows = [
    ['Список', 'SKIP', 'A title'],
    ['ФИО;Почта;Группа;Бригада', 'SKIP', 'headings'],
    ['Новый;new@example.test;P1;1', 'CREATE', 'No account'],
    ['Новый;NEW@example.test;p1;1', 'SKIP', 'repeats row 3'],
    ['Другой;new@example.test;P9;1', 'REJECT', 'Row 3'],
    [`Чужое имя;${stranger.email};p1;1`, 'ENROL', 'keeps its name'],
    [`Свой;${member.email};P2;1.0`, 'MOVE', 'changes'],
    [`Ведущий;${instructor.email};P8`, 'KEEP', 'Teaches'],
    ['Без адреса;;P1', 'REJECT', 'no address'],
    ['Опечатка;x@example;P1', 'REJECT', 'not an e-mail address'],
    ['Буква;sаm@example.test;P1', 'REJECT', '“а”'],
    ['Два;c@example.test, d@example.test;P1', 'REJECT', 'several'],
    ['?????? ????;e@example.test;P1', 'REJECT', 'lost'],
  ];
  const file = rows.map(([text]) => text).join('\n');
  const { prisma } = server.services;
  const counts = () =>
    Promise.all(
      ['user', 'courseMember', 'courseGroup', 'team', 'verification'].map((table) => prisma[table].count()),
    );
  const before = await counts();
  expect(await preview(file)).toMatchObject({
    newGroups: ['P1', 'P2'],
    newTeams: ['P1 (1)', 'P2 (1)'],
    rows: rows.map(([, action, reason], at) => ({
      line: at + 1,
      action,
      reason: expect.stringContaining(reason),
      link: null,
    })),
  });
  expect(await counts()).toEqual(before);

  const both = await Promise.all([load(file), load(file)]);
  expect(both.flatMap(({ rows }) => rows.filter(({ link }) => link)).map(({ email }) => email)).toEqual([
    'new@example.test',
  ]);
  expect(await counts()).toEqual([1, 2, 2, 2, 1].map((added, at) => before[at] + added));
  expect(new Set(actions(await load(file)))).toEqual(new Set(['SKIP', 'KEEP', 'REJECT']));
  const { groups, teams } = await read('groups { name size } teams { members { name } }');
  expect(groups).toEqual([
    { name: 'P1', size: 2 },
    { name: 'P2', size: 1 },
  ]);
  expect(teams.map((team) => team.members.map(({ name }) => name))).toEqual([
    [stranger.name, 'Новый'],
    [member.name],
  ]);
});

it('gives a link that sets the password once, and only for an account that it has just made', async () => {
  const [first, second] = [await newCourse(), await newCourse()];
  const file = 'linked@example.test\ntaken@example.test';
  const [linked, taken] = (await first.load(file)).rows.map(({ link }) =>
    new URL(link.url).searchParams.get('token'),
  );
  expect((await second.load(file)).rows).toMatchObject(Array(2).fill({ action: 'ENROL', link: null }));

  const reset = async (token) =>
    (await post(server, '/api/auth/reset-password', { token, newPassword: 'a new password' })).status;
  expect([await reset(linked), await reset(linked)]).toEqual([200, 404]);
  const signIn = { email: 'linked@example.test', password: 'a new password' };
  expect((await post(server, '/api/auth/sign-in/email', signIn)).status).toBe(200);
  await server.signUp('taken@example.test');
  expect(await reset(taken)).toBe(404);
});

it('refuses what is not a roster or is past a limit, and takes the largest that is', async () => {
  const { id, instructor, preview, load } = await newCourse();
  const parts = unzipSync(await workbook(PEOPLE));
  const path = 'xl/worksheets/sheet1.xml';
  const withRow = (row) =>
    zipSync({
      ...parts,
      [path]: strToU8(strFromU8(parts[path]).replace('</sheetData>', `${row}</sheetData>`)),
    });
  const list = (length) =>
    Array.from({ length }, (_, at) => `Name;many${at}@example.test;G${at % 40};${at % 9}`).join('\n');
  for (const [file, reason] of [
    ['', 'no e-mail addresses'],
    ['ФИО;Группа\nТестов;P1', 'no e-mail addresses'],
    ['a;a@example.test\n"b;b@example.test\nc;c@example.test', 'row 2'],
    ['x'.repeat(600_000), '512 KB'],
    [list(2001), '2,000 rows'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Office'],
    [zipSync({ 'notes.txt': strToU8('text') }), 'not an XLSX'],
    [zipSync(parts).subarray(0, 500), 'damaged'],
    [withRow(' '.repeat(17 * 2 ** 20)), '16 MB'],
    [withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), '100 columns'],
  ])
    await expect(preview(file)).rejects.toThrow(reason);
  await expect(instructor.ask(PREVIEW, { id, file: 'a@example.test' })).rejects.toThrow('base64');
  expect(people(await preview(withRow('<row r="1048576"><c r="XFD1048576" s="0"/></row>')))).toEqual(PEOPLE);
  expect(actions(await load(list(2000)))).toEqual(Array(2000).fill('CREATE'));
});

it('keeps groups and teams, and shows a student only their own', async () => {
  const [student, other] = [await account(server), await account(server)];
  const { instructor, at, change, read } = await newCourse([student, other]);
  const foreign = await newCourse();
  for (const Kind of ['Group', 'Team']) {
    const kind = Kind.toLowerCase();
    const create = (name) => change(`create${Kind}`, `${at}, name: "${name}"`);
    const place = (userIds, id) =>
      change(
        `placeIn${Kind}`,
        `${at}, userIds: ${JSON.stringify(userIds)}, ${kind}Id: ${JSON.stringify(id)}`,
      );
    const names = async (who) => (await read(`units: ${kind}s { name }`, who)).units.map(({ name }) => name);
    const [{ id }] = [await create('A10'), await create('A2')];
    await expect(create(' a2 ')).rejects.toThrow('already has');
    await expect(change(`rename${Kind}`, `id: "${id}", name: "A2"`)).rejects.toThrow('already has');
    await change(`rename${Kind}`, `id: "${id}", name: "a10"`);

    await place([student.id, other.id], id);
    await place([other.id], null);
    await expect(place([other.id, instructor.id], id)).rejects.toThrow('Only the course’s students');
    await expect(
      place([other.id], (await foreign.change(`create${Kind}`, `${foreign.at}, name: "X"`)).id),
    ).rejects.toThrow();
    expect(
      (await read(`members(${kind}Id: "${id}") { nodes { person { id } ${kind} { id } } }`)).members.nodes,
    ).toEqual([{ person: { id: student.id }, [kind]: { id } }]);
    expect([await names(), await names(student), await names(other)]).toEqual([['A2', 'a10'], ['a10'], []]);

    const remove = `mutation { delete${Kind}(id: "${id}") { members { totalCount } } }`;
    expect([await student.refusal(remove), await foreign.instructor.refusal(remove)]).toEqual([
      'FORBIDDEN',
      'NOT_FOUND',
    ]);
    expect(await instructor.ask(remove)).toEqual({ members: { totalCount: 3 } });
  }
});

it('forms even teams within groups, of those who have none', async () => {
  const { at, load, change } = await newCourse();
  const places = ['G1;1', ...Array(7).fill('G1;'), 'G2;', 'G2;', ';'];
  await load(
    ['Email;Group;Team', ...places.map((place, row) => `team${row}@example.test;${place}`)].join('\n'),
  );
  await expect(change('formTeams', `${at}, size: 1`)).rejects.toThrow('from 2 to 20');
  const { teams } = await change(
    'formTeams',
    `${at}, size: 3, shuffle: true`,
    'teams { name members { id } }',
  );
  expect(Object.fromEntries(teams.map((team) => [team.name, team.members.length]))).toEqual({
    'G1 (1)': 1,
    'G1 (2)': 3,
    'G1 (3)': 2,
    'G1 (4)': 2,
    'G2 (1)': 2,
    'Team 1': 1,
  });
});

it('adds a co-instructor by address', async () => {
  const [student, colleague] = [await account(server), await account(server)];
  const { at, load, change, read } = await newCourse([student]);
  await load(student.email, 'G1');
  for (const added of [colleague, colleague, student]) {
    await change('addInstructor', `${at}, email: " ${added.email.toUpperCase()}"`);
    expect(await read('role groups { size }', added)).toEqual({
      role: 'INSTRUCTOR',
      groups: [{ size: added === student ? 0 : 1 }],
    });
  }
  await expect(change('addInstructor', `${at}, email: "nobody@example.test"`)).rejects.toThrow(
    'sign up first',
  );
});
