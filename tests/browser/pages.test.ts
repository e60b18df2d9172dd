import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, emailOf, fill, fillDialog, follow, PASSWORD, press, shown, signedUp } from './people.ts';

let site, instructor, students, course, assignment, invitation;
const submissions = [];

beforeAll(async () => {
  site = await startBrowserTest();
  instructor = await signedUp(site, 'Instructor 1');
  students = [await signedUp(site, 'Student 1'), await signedUp(site, 'Student 2')];
  course = await ask(instructor, 'mutation { createCourse(name: "Discrete mathematics") { id joinCode } }');
  const input =
    '{ title: "Coursework", description: "Minimise your function.", dueAt: "2020-01-01T09:00:00Z" }';
  assignment = await ask(
    instructor,
    `mutation { createAssignment(courseId: "${course.id}", input: ${input}) { id } }`,
  );
  for (const student of students) {
    await ask(student, `mutation { joinCourse(code: "${course.joinCode}") { id } }`);
    const { id } = await ask(student, 'mutation { createProject(name: "Our variant") { id } }');
    await ask(
      student,
      `mutation { createDocument(projectId: "${id}", kind: FUNCTION, title: "f", source: "f = x1 ∨ x2") { id } }`,
    );
    submissions.push(
      await ask(student, `mutation { submit(assignmentId: "${assignment.id}", projectId: "${id}") { id } }`),
    );
    invitation = await ask(student, `mutation { createInvitation(projectId: "${id}") { token } }`);
  }
  await ask(
    instructor,
    `mutation { gradeSubmission(submissionId: "${submissions[0].id}", score: 4) { id } }`,
  );
  await ask(
    instructor,
    `mutation { addComment(submissionId: "${submissions[0].id}", body: "Show the core.") { id } }`,
  );
});

afterAll(async () => {
  await site?.stop();
  expect(site.problems).toEqual([]);
});

test.each([
  { locale: 'en', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { locale: 'ru', colorScheme: 'dark', viewport: { width: 375, height: 740 } },
])('every page fits $viewport.width px and passes axe, in $locale and $colorScheme', async (options) => {
  const review = `/submissions/${submissions[0].id}`;
  const tours = [
    [undefined, ['/', '/sign-in', '/sign-up', '/reset-password?token=x', '/examples/cycle']],
    [
      students[0],
      [
        '/',
        '/courses',
        `/courses/${course.id}`,
        `/invite/${invitation.token}`,
        `/join/${course.joinCode}`,
        '/settings',
      ],
    ],
    [
      instructor,
      [
        ...['', '/members', '/roster', '/assignments/new', `/assignments/${assignment.id}`].map(
          (path) => `/courses/${course.id}${path}`,
        ),
        review,
        '/admin/users',
        '/explorer',
      ],
    ],
  ];
  for (const [person, addresses] of tours) {
    const page = await site.newPage({ ...options, storageState: await person?.context().storageState() });
    for (const address of addresses) {
      await page.goto(address);
      await page.locator('h1').waitFor();
      await page
        .getByRole('status', { name: /Loading|Загрузка/ })
        .first()
        .waitFor({ state: 'detached' });
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => ({
        faults: (await window.axe.run({ resultTypes: ['violations'] })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html}`,
        ),
        overflow: document.documentElement.scrollWidth - innerWidth,
        language: document.documentElement.lang,
      }));
      expect.soft(found, address).toEqual({ faults: [], overflow: 0, language: options.locale });
    }
    await page.close();
  }
});

test('a chosen language and theme outlast the page', async () => {
  const page = await site.newPage();
  await page.goto('/');
  await page.locator('h1').waitFor();
  await press(page, 'Language and theme');
  await page.getByRole('radio', { name: 'Dark' }).click();
  await page.getByRole('radio', { name: 'Русский' }).click();
  await shown(page, 'От условия');
  expect(await (await page.request.get('/')).text()).toMatch(/<html lang="ru" data-theme="dark"/);
  await follow(page, 'Войти');
  await fill(page, { 'Электронная почта': emailOf('Student 1'), Пароль: 'a wrong password' }, 'Войти');
  await page
    .getByRole('alert')
    .filter({ hasText: /пароль/i })
    .waitFor();
});

test('an example becomes a live project in one click, which can be deleted', async () => {
  await instructor.goto('/');
  await press(instructor, 'Open a copy: Two-bit adder');
  await instructor.locator('.cm-content', { hasText: 'inputs A[2] B[2]' }).waitFor();
  await follow(instructor, 'Projects');
  await press(instructor, 'Actions: Two-bit adder');
  await instructor.getByRole('menuitem', { name: 'Delete' }).click();
  await press(instructor.getByRole('dialog'), 'Delete');
  await shown(instructor, 'No projects yet');
});

test('a key moves to the next student, and keeps a half-written comment', async () => {
  await instructor.goto(`/submissions/${submissions[0].id}`);
  await shown(instructor, '1 of 2');
  await instructor.getByLabel('Your comment').pressSequentially('just a draft');
  await instructor.getByLabel('Your comment').blur();
  await instructor.keyboard.press('j');
  await shown(instructor, '2 of 2');
  await instructor.keyboard.press('k');
  await shown(instructor, '1 of 2');
  expect(await instructor.getByLabel('Your comment').inputValue()).toBe('just a draft');
});

test('a classmate’s submission shows as missing', async () => {
  await students[0].goto(`/submissions/${submissions[1].id}`);
  await expect(shown(students[0], 'There is nothing here')).resolves.toBeUndefined();
});

test('a token from the settings works until it is revoked', async () => {
  await students[0].goto('/settings');
  await fillDialog(students[0], 'New token', { Name: 'Script' }, 'Create');
  const token = await students[0].getByRole('textbox', { name: 'Script' }).inputValue();
  const viewer = async () => (await site.graphql(token, '{ viewer { name } }')).data?.viewer;
  expect(await viewer()).toEqual({ name: 'Student 1' });
  await fillDialog(students[0], 'Revoke', {}, 'Revoke');
  expect(await viewer()).toBeFalsy();
});

test('the explorer runs a query and a subscription', async () => {
  await instructor.goto('/explorer');
  await press(instructor, 'Run');
  await shown(instructor, '"role": "ADMINISTRATOR"');
  await instructor
    .getByRole('textbox', { name: 'Query' })
    .fill(`subscription { courseChanged(id: "${course.id}") { name } }`);
  await instructor.keyboard.press('Control+Enter');
  await shown(instructor, '"name": "Discrete mathematics"');
  await press(instructor, 'Stop');
});

test('an administrator’s link resets a password, and its owner signs in and out', async () => {
  await instructor.goto('/admin/users');
  await press(instructor.getByRole('row', { name: /Student 2/ }), 'Reset link');
  const page = await site.newPage();
  await page.goto(await instructor.getByRole('textbox', { name: 'Reset link' }).inputValue());
  await page.getByRole('link', { name: 'Sign in' }).waitFor();
  await fill(page, { 'New password': `${PASSWORD} 2` }, 'Set the password');
  await fill(page, { Email: emailOf('Student 2'), Password: `${PASSWORD} 2` }, 'Sign in');
  await press(page, 'Account menu');
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await shown(page, 'to a verified circuit');
  expect(await ask(page, '{ viewer { id } }')).toBeNull();
});

test('an administrator finds an account, blocks it and lets it back', async () => {
  await instructor.goto('/admin/users');
  await instructor.getByRole('searchbox', { name: 'Name or email' }).fill('1 student');
  await shown(instructor, '1 account');
  await fillDialog(instructor, 'Block', {}, 'Block');
  expect(await ask(students[0], '{ viewer { id } }')).toBeNull();
  await press(instructor, 'Unblock');
  await instructor.getByRole('button', { name: 'Block', exact: true }).waitFor();
});
