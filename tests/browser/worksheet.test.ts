import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, follow, press, shown, signedUp } from './people.ts';

let site, instructor, one, two, assignmentId, work, solution;

const verdict = (page, status) => page.locator(`[role=status][aria-busy=false] [data-status=${status}]`);
const outline = (page) => page.getByRole('list', { name: 'Steps' });
const openStep = (page, step) => outline(page).locator(`a[href$="step=${step}"]`).click();
const cell = (page, vector) => page.getByLabel(`f, ${vector}`, { exact: true });
const mapCell = (page, vector) => page.getByRole('button', { name: new RegExp(`^${vector}:`) });

beforeAll(async () => {
  site = await startBrowserTest();
  instructor = await signedUp(site, 'Instructor');
  [one, two] = [await signedUp(site, 'Student A'), await signedUp(site, 'Student B')];
  const course = await ask(instructor, 'mutation { createCourse(name: "Logic") { id joinCode } }');
  for (const page of [one, two])
    await ask(page, `mutation { joinCourse(code: "${course.joinCode}") { id } }`);
  await ask(instructor, `mutation { formTeams(courseId: "${course.id}", size: 2) { __typename } }`);
  const steps = ['table', 'map-dnf', 'circuit-boolean'].map((id) => ({ id, weight: 1 }));
  const worksheet = { template: 'part-1', source: { bank: 'itmo-1', numbers: [15] }, steps };
  ({ id: assignmentId } = await ask(
    instructor,
    `mutation ($input: AssignmentInput!) { createAssignment(courseId: "${course.id}", input: $input) { id } }`,
    { input: { title: 'Part 1', byTeams: true, maxAttempts: 1, worksheet } },
  ));
  work = await ask(one, `mutation { startWork(assignmentId: "${assignmentId}") { id project { id } } }`);
  ({ solution } = await ask(instructor, `{ work(id: "${work.id}") { solution { step text fields } } }`));
  await Promise.all([one, two].map((page) => page.goto(`/projects/${work.project.id}`)));
});

afterAll(async () => {
  await site.stop();
  expect(site.problems).toEqual([]);
});

test('a pasted table has its wrong cell named, and a teammate corrects it', async () => {
  const { fields } = solution.find(({ step }) => step === 'table');
  const column = Array.from({ length: 32 }, (_, row) => fields[`${row}:f`]);
  await cell(one, '00000').evaluate(
    (input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    column.with(3, column[3] === '1' ? '0' : '1').join('\r\n'),
  );
  await shown(verdict(two, 'WRONG'), '00011');
  expect(await cell(two, '00011').getAttribute('aria-invalid')).toBe('true');

  await cell(two, '00010').focus();
  await two.keyboard.press('ArrowDown');
  await two.keyboard.press(column[3]);
  await verdict(one, 'CORRECT').waitFor();
  await outline(one).getByRole('img', { name: 'Correct' }).waitFor();
});

test('loops are drawn by mouse and by keys, and each person undoes their own', async () => {
  for (const page of [one, two]) await openStep(page, 'map-dnf');
  await mapCell(one, '00000').dragTo(mapCell(one, '00101'));
  await shown(two, '00X0X');
  await mapCell(two, '10000').focus();
  for (const key of ['Space', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'Space', 'Enter'])
    await two.keyboard.press(key);
  await shown(one, '1X000');
  await verdict(one, 'WRONG').waitFor();

  await openStep(one, 'table');
  await press(one, /^Undo/);
  await expect
    .poll(() => two.getByRole('list', { name: 'Loops' }).locator('code').allTextContents())
    .toEqual(['1X000']);
  expect(one.url()).toContain('step=map-dnf');
});

test('a counterexample is written on the wires of the student’s own circuit', async () => {
  await openStep(one, 'circuit-boolean');
  await one.getByRole('textbox', { name: 'Answer' }).fill('f = x1 !x2 + x3');
  await verdict(one, 'WRONG').waitFor();
  const [vector] = /[01]{5}/.exec(await verdict(one, 'WRONG').textContent());
  const schematic = one.getByRole('img', { name: new RegExp(`= ${vector}`) });
  expect(await schematic.locator('.value').count()).toBeGreaterThanOrEqual(5);
  expect(await one.getByText('A right answer').count()).toBe(0);
});

test('with the solver closed only circuits are added, and they are not analysed', async () => {
  expect(await two.getByRole('button', { name: 'Share' }).count()).toBe(0);
  await press(two, 'New document');
  expect(await two.getByRole('menuitem', { name: /^New/ }).allTextContents()).toEqual(['New circuit']);
  await two.getByRole('menuitem', { name: 'New circuit' }).click();
  await two.getByRole('tab', { name: 'Analysis' }).click();
  await shown(two, 'does not allow automatic analysis');
  await follow(two.getByRole('navigation', { name: 'Documents' }).getByRole('listitem').first(), /./);
});

test('after the last attempt the sheet is read-only, with the instructor’s comment at its step', async () => {
  const { id } = await ask(
    one,
    `mutation { submit(assignmentId: "${assignmentId}", projectId: "${work.project.id}") { id } }`,
  );
  await shown(one, 'No attempts are left');
  expect(await one.getByRole('textbox').count()).toBe(0);
  await ask(
    instructor,
    `mutation { addComment(submissionId: "${id}", step: "circuit-boolean", body: "Use <b>x4</b>.") { id } }`,
  );
  await shown(one, 'Use <b>x4</b>.');
});
