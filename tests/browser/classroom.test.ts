import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, emailOf, fill, fillDialog, follow, press, shown, signedUp } from './people.ts';

const REMARK = 'Look at <row 0> & try again.';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

/** Joins, starts the assignment, and returns the page with the right answers to its variant. */
async function student(name, joinLink, instructor, assignmentId) {
  const page = await signedUp(site, name);
  await page.goto(joinLink);
  await press(page, 'Join');
  await press(page, 'Start');
  await page.waitForURL(/documents/);
  const { myWork } = await ask(page, `{ assignment(id: "${assignmentId}") { myWork { id } } }`);
  const { solution } = await ask(instructor, `{ work(id: "${myWork.id}") { solution { step text } } }`);
  return { page, right: Object.fromEntries(solution.map(({ step, text }) => [step, text])) };
}

async function answer(page, title, text) {
  await page.getByRole('list', { name: 'Steps' }).getByText(title).click();
  await page.getByRole('heading', { name: title }).waitFor();
  await page.locator('.cm-content').click();
  await page.keyboard.insertText(text);
}

async function handIn(page) {
  await press(page, 'Submit');
  await press(page.getByRole('dialog'), 'Submit');
  await follow(page, 'Open the submission');
  await page.waitForURL(/submissions/);
}

const cell = (page, student, name) =>
  page.getByRole('row', { name: student }).getByRole('gridcell', { name, exact: true });
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const history = (page) => page.getByRole('group', { name: 'History' });

test('a class goes from a new course to the exported gradebook', async () => {
  const instructor = await signedUp(site, 'Instructor 1');
  await instructor.goto('/courses');
  await fillDialog(instructor, 'New course', { Name: 'Digital logic' }, 'Create');
  await press(instructor, 'Invite students');
  const joinLink = await instructor.getByLabel('Join link', { exact: true }).inputValue();
  await press(instructor.getByRole('dialog'), 'Close');
  await follow(instructor, 'Assignment with variants');
  await press(instructor, 'No steps');
  for (const name of ['Canonical DNF', 'Minimal DNF'])
    await instructor.getByRole('checkbox', { name, exact: true }).check();
  await fill(instructor, { Title: 'Forms' }, 'Create');
  await shown(instructor, 'No students yet');
  const dashboard = instructor.url();
  const [, , courseId, , assignmentId] = new URL(dashboard).pathname.split('/');

  // The grid follows the students as they type.
  const one = await student('Student 1', joinLink, instructor, assignmentId);
  const two = await student('Student 2', joinLink, instructor, assignmentId);
  await answer(one.page, 'Canonical DNF', one.right['canonical-dnf']);
  await answer(one.page, 'Minimal DNF', one.right['minimal-dnf']);
  await answer(two.page, 'Canonical DNF', two.right['canonical-dnf']);
  await answer(two.page, 'Minimal DNF', 'f = x1');
  await cell(instructor, 'Student 1', 'Minimal DNF: Correct').waitFor();
  await cell(instructor, 'Student 2', 'Minimal DNF: Wrong').waitFor();

  await instructor.getByRole('group', { name: 'Commonest mistakes' }).getByRole('button').click();
  await instructor.getByRole('row', { name: 'Student 1' }).waitFor({ state: 'detached' });
  await instructor.getByRole('rowheader', { name: 'Student 2' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await instructor.keyboard.press(key);
  await instructor.waitForURL(/works\/.*mistake=.*step=minimal-dnf/);
  await instructor.getByRole('heading', { name: 'Minimal DNF' }).waitFor();

  await handIn(one.page);
  await handIn(two.page);
  await shown(two.page, 'You will see it when the instructor releases the marks.');

  // The queue, by keys alone.
  await instructor.goto(dashboard);
  await follow(instructor, 'Start reviewing');
  await shown(instructor, '1 of 2');
  await instructor.keyboard.press('a');
  await heading(instructor, 'Student 2');
  await instructor.keyboard.press('f');
  await instructor.waitForURL(/step=minimal-dnf/);
  await instructor.keyboard.press('2');
  await shown(history(instructor), 'Minimal DNF: Partly right');
  await instructor.keyboard.press('c');
  await instructor.keyboard.type(REMARK);
  await instructor.keyboard.press('Control+Enter');
  await shown(two.page.getByRole('blockquote'), REMARK);

  // A colleague comes between, and the first attempt to replace their mark is refused.
  const colleague = await signedUp(site, 'Instructor 2');
  const email = emailOf('Instructor 2');
  await ask(instructor, `mutation { addInstructor(courseId: "${courseId}", email: "${email}") { id } }`);
  await colleague.goto(instructor.url());
  await fill(colleague, { 'Mark, from 0 to 5': '2' }, 'Save the mark');
  await shown(instructor, 'Instructor 2 changed the grade while you had this work open');
  await fill(instructor, { 'Mark, from 0 to 5': '3' }, 'Save the mark');
  await shown(instructor, 'Instructor 2 has meanwhile given this work the mark 2.');
  await press(instructor, 'Save the mark');
  await shown(history(instructor), 'Marked · 3 / 5');
  await fillDialog(instructor, 'Return for rework', {}, 'Return');
  await shown(two.page, 'Returned for rework until');

  await press(instructor, 'Report');
  expect(await instructor.getByLabel('Students', { exact: true }).inputValue()).toBe('Student 2');
  await press(instructor.getByRole('dialog'), 'Close');

  await instructor.getByRole('tab', { name: 'Replay' }).click();
  await instructor.getByRole('slider').waitFor();
  await shown(instructor.getByRole('tabpanel').getByRole('status'), 'Student 2');

  // A new scale changes the accepted mark, and leaves the one that a person gave.
  await instructor.goto(dashboard);
  await follow(instructor, 'Settings and extensions');
  await fill(instructor, { 'Highest mark': '10' }, 'Save');
  await instructor.waitForURL(dashboard);
  await press(instructor, 'Regrade…');
  await shown(instructor.getByRole('dialog'), 'Submissions checked again: 2. Would change: 1.');
  await press(instructor, 'Apply the changes');
  await cell(instructor, 'Student 1', '10').waitFor();

  await instructor.getByRole('switch', { name: 'Marks released' }).click();
  await press(instructor, 'Release');
  await shown(one.page, '10 / 10');
  await shown(two.page, '3 / 5');
  for (const name of ['Save the mark', 'Count it', 'Return for rework'])
    expect(await two.page.getByRole('button', { name }).count()).toBe(0);
  expect(await two.page.getByRole('tab').count()).toBe(0);

  await instructor.getByRole('switch', { name: 'Marks released' }).click();
  await shown(two.page, 'You will see it when the instructor releases the marks.');

  await press(instructor, 'Gradebook');
  const saving = instructor.waitForEvent('download');
  await instructor.getByRole('menuitem', { name: 'CSV' }).click();
  const lines = (await readFile(await (await saving).path(), 'utf8')).trim().split(/\r?\n/);
  expect(lines).toEqual([
    expect.stringContaining('Forms'),
    expect.stringMatching(/Student 1.*,10,10$/),
    expect.stringMatching(/Student 2.*,3,3$/),
  ]);
  expect(site.problems).toEqual([]);
});
