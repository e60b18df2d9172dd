import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, emailOf, fill, fillDialog, follow, PASSWORD, press, shown } from './people.ts';

const ONES = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5';
const DONT_CARES = 'f = d when x4x5 = 0';
const REMARK = 'Right. Be ready to explain the <core> & its cubes.';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

/** Opens `address` as a visitor, who is sent to sign up and then back to it. */
async function arrive(name, address) {
  const page = await site.newPage();
  await page.goto(address);
  await follow(page, 'Create an account');
  await fill(page, { Name: name, Email: emailOf(name), Password: PASSWORD }, 'Create account');
  await page.waitForURL(address);
  return page;
}

async function copyLink(page, label) {
  const link = await page.getByLabel(label, { exact: true }).inputValue();
  await press(page.getByRole('dialog'), 'Close');
  return link;
}

async function typeAtEnd(page, text) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text);
}

async function expectWorking(page) {
  for (const name of [
    /Truth table/,
    /Quine–McCluskey: the unit cover/,
    /Quine–McCluskey: the zero cover/,
    /Karnaugh maps/,
  ]) {
    await page.getByRole('heading', { name }).first().waitFor();
  }
}

test('two students co-edit a function and submit it, an instructor marks it, and all of it survives a crash', async () => {
  const instructor = await arrive('Instructor 1', '/');
  await follow(instructor, 'Courses');
  await fillDialog(instructor, 'New course', { Name: 'Discrete mathematics' }, 'Create');
  await fillDialog(instructor, 'New assignment', { Title: 'Coursework' }, 'Create');
  await press(instructor, 'Invite students');
  const joinLink = await copyLink(instructor, 'Join link');

  const one = await arrive('Student 1', joinLink);
  await press(one, 'Join');
  await shown(one, 'Not submitted');
  await follow(one, 'Projects');
  await fillDialog(one, 'New project', { Name: 'Our variant' }, 'Create');
  await one.locator('.cm-content').waitFor();
  await press(one, 'Share');
  await press(one, 'Invite to edit');

  const two = await arrive('Student 2', await copyLink(one, 'Link for editors'));
  await press(two, 'Join the project');
  await two.locator('.cm-content').waitFor();
  await follow(two, 'Courses');
  await fillDialog(two, 'Join a course', { 'Join code': joinLink.split('/').at(-1) }, 'Join');
  await follow(two, 'your project');
  await follow(two, 'Our variant');

  await typeAtEnd(one, `${ONES}\n`);
  await expect.poll(() => two.locator('.cm-line').count()).toBe(2);
  await typeAtEnd(two, DONT_CARES);
  for (const [page, teammate] of [
    [one, 'Student 2'],
    [two, 'Student 1'],
  ]) {
    await page.locator('.cm-ySelectionCaret', { hasText: teammate }).waitFor({ state: 'attached' });
    await shown(page, 'Verified against the truth table');
    await page.getByRole('group', { name: 'By the textbook' }).getByText('Quine cost').waitFor();
    await page.getByRole('tab', { name: 'Coursework' }).click();
    await expectWorking(page);
  }
  // The circuit on screen may be only the best so far, or that of the first line alone.
  const searches = '{ projects { nodes { documents { latestSynthesis { status current } } } } }';
  await expect
    .poll(async () => (await ask(one, searches)).nodes[0].documents[0].latestSynthesis)
    .toEqual({ status: 'DONE', current: true });

  await press(one, 'Submit');
  await press(one.getByRole('dialog'), 'Submit');
  await shown(one, 'Authors: Student 1, Student 2');
  await follow(one, 'Open the submission');

  // The dashboard has been open since before the students joined.
  await instructor
    .getByRole('row', { name: /Student 2/ })
    .getByRole('link', { name: /Awaiting review/ })
    .click();
  await shown(instructor, DONT_CARES);
  await expectWorking(instructor);
  await instructor.getByRole('tab', { name: /Circuit, cost/ }).click();
  await instructor.getByRole('tabpanel').getByRole('img').first().waitFor();
  await fill(instructor, { 'Your comment': REMARK }, 'Send');
  await fill(instructor, { 'Mark, from 0 to 5': '7' }, 'Save the mark');
  await shown(instructor, 'Enter a number from 0 to 5.');
  await fill(instructor, { 'Mark, from 0 to 5': '4,5' }, 'Save the mark');
  await shown(one, REMARK);
  await shown(one, '4.5 / 5');

  await site.restart('SIGKILL');

  await fill(instructor, { 'Your comment': 'Still here.' }, 'Send');
  await shown(one, 'Still here.');
  await one.reload();
  await shown(one, REMARK);
  await shown(one, '4.5 / 5');
  await two.reload();
  await two.getByRole('tab', { name: 'Circuit' }).click();
  await shown(two, 'Verified against the truth table');

  const design = `source truthTable { outputs { table } } dnf: minimalForms { letters } cnf: minimalForms(form: CNF) { letters }`;
  const expected = {
    source: `${ONES}\n${DONT_CARES}`,
    truthTable: { outputs: [{ table: 'd110d011d011d001d110d110d011d011' }] },
    dnf: [{ letters: 17 }],
    cnf: [{ letters: 17 }],
  };
  expect(await ask(two, `{ projects { nodes { documents { ${design} } } } }`)).toEqual({
    nodes: [{ documents: [expected] }],
  });
  const id = one.url().split('/').at(-1);
  const submission = await ask(
    instructor,
    `{ submission(id: "${id}") { grade { score } comments { body } documents { ${design} synthesis { circuit { cost } } } } }`,
  );
  expect(submission).toMatchObject({
    grade: { score: 4.5 },
    comments: [{ body: REMARK }, { body: 'Still here.' }],
    documents: [expected],
  });
  // The two forms cost 23 and 22 as circuits.
  expect(submission.documents[0].synthesis.circuit.cost).toBeLessThan(22);
  expect(site.problems).toEqual([]);
});
