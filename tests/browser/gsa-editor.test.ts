import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { addDocument, drag, edges, node, paletteItem, selection, team } from './canvas.ts';
import { fill, fillDialog, press, shown } from './people.ts';

let site, first, second, path;
beforeAll(async () => {
  site = await startBrowserTest();
  const people = await team(site);
  ({ first, second } = people);
  ({ path } = await addDocument(first, people.projectId, 'GSA', 'Counter'));
});
afterAll(() => site?.stop());

const field = (place, label) => place.getByLabel(label, { exact: true });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const problems = (page) => page.getByRole('list', { name: /Problems/ });
const isValid = (page) => expect.poll(() => problems(page).locator('[data-severity]').count()).toBe(0);
const labelsOf = (all) => all.evaluateAll((own) => own.map((one) => one.getAttribute('aria-label')).sort());
const marksOn = (page, name) => node(page, name).locator('.hue-1').allTextContents();

async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await file.path(), 'utf8');
}

it('two people draw one GSA, and see its faults as they go', async () => {
  await Promise.all([first.goto(path), second.goto(path)]);
  await shown(first, 'Press Start on the left');
  for (const item of ['Start', 'Waiting', 'Operator', 'Condition', 'End'])
    await paletteItem(first, item).click();

  await press(problems(second), /exit 0 of the vertex “x2” leads nowhere/);
  await field(selection(second), 'Logical condition').fill('CT = 0');
  await paletteItem(second, 'Operator').click();
  await field(selection(second), 'Microoperations, one a line').fill('CT := CT - 1\nshift <A>');
  await press(second, 'Show everything');
  await drag(
    second,
    node(second, 'Operator CT := CT - 1, shift <A>').locator('[data-handleid="next"]'),
    node(second, 'Condition CT = 0'),
  );

  await expect
    .poll(() => labelsOf(edges(first)))
    .toEqual([
      'Condition CT = 0 (0) → Operator CT := CT - 1, shift <A>',
      'Condition CT = 0 (1) → End',
      'Condition x1 (0) → Condition x1',
      'Condition x1 (1) → Operator y1',
      'Operator CT := CT - 1, shift <A> → Condition CT = 0',
      'Operator y1 → Condition CT = 0',
      'Start → Condition x1',
    ]);
  await isValid(first);
  await second.locator('[data-sheet]').hover();
  await shown(first.locator('[data-sheet]'), 'Student B');

  await press(selection(second), 'Comment on this part');
  await fill(second, { Comment: 'Is one shift enough?' }, 'Send');
  await node(first, 'Operator CT := CT - 1, shift <A>').locator('[data-comments]').waitFor();
  await press(second, 'Close the comments');

  // The first person's last edit was the end, whatever the second has done since.
  await press(first, 'Undo my edit');
  await shown(second, 'The GSA has no end vertex.');
  expect(await node(second, 'Operator CT := CT - 1, shift <A>').count()).toBe(1);
  await press(first, /^Redo/);
  await press(first, 'Tidy the layout');
  await isValid(second);
});

it('steps through it, marks it, and warns of a shift that Mealy cannot have', async () => {
  await press(first, 'Take a step');
  await first.getByRole('switch', { name: 'x1' }).click();
  for (let step = 0; step < 2; step++) await press(first, 'Take a step');
  expect(
    await first.getByRole('table', { name: 'Steps taken' }).locator('td:last-child').allTextContents(),
  ).toEqual(['Waiting', 'y1', 'CT := CT - 1; shift <A>']);
  expect(await labelsOf(first.locator('[data-edge][data-look="current"]'))).toEqual([
    'Condition CT = 0 (0) → Operator CT := CT - 1, shift <A>',
    'Operator y1 → Condition CT = 0',
  ]);

  await choose(first, 'Mealy');
  await expect.poll(() => marksOn(first, 'Condition CT = 0')).toEqual(['a2']);
  await choose(second, 'Labels');
  await field(second, 'Conditions that y2 may change').fill('x9');
  await shown(second, 'There is no condition x9.');
  await field(second, 'Conditions that y2 may change').fill('x2');
  await shown(problems(first), /Mealy/);

  await choose(first, 'Moore');
  await first.getByRole('switch', { name: 'Codes' }).click();
  await expect.poll(() => marksOn(first, 'Operator y2, y3')).toEqual(['a3']);
  await isValid(first);
  await choose(second, 'LSA, matrix');
  await shown(second, 'Matrix scheme of the algorithm');
});

it('downloads its report and its LSA', async () => {
  await press(second, 'Report');
  await choose(second, 'LaTeX');
  const report = await downloaded(second, second.getByRole('button', { name: 'Write and download' }));
  for (const part of ['Meaningful GSA', 'Marked GSA', 'Shift distribution']) expect(report).toContain(part);
  await second.keyboard.press('Escape');

  const exported = async (name) => {
    await press(first, 'Export the GSA');
    return downloaded(first, first.getByRole('menuitem', { name }));
  };
  expect(await exported('LSA text')).toBe('Yн ↓1 x1↑1 y1 ↓2 x2↑3 ω↑4 ↓3 (y2 y3) ω↑2 ↓4 Yк\n');
  expect(await exported('SVG picture')).toContain('hue-1');
});

it('refuses an LSA that jumps to no label, and takes a good one as one step of undo', async () => {
  await press(first, 'Type or paste an LSA');
  await fill(first, { 'LSA text': 'Yн x1↑7 y1 Yк' }, 'Replace the GSA');
  await shown(first.getByRole('dialog').getByRole('list'), /7/);
  await press(first, 'Cancel');
  await fillDialog(first, 'Type or paste an LSA', { 'LSA text': 'Yн x1↑7 y5 ↓7 Yк' }, 'Replace the GSA');
  await expect.poll(() => edges(second).count()).toBe(4);

  await node(second, 'Operator y5').press('Enter');
  await second.keyboard.press('Control+c');
  await second.keyboard.press('Control+v');
  await shown(first, /No path leads from the start to the vertex “y5”/);
  await press(second, 'Undo my edit');
  await press(first, 'Undo my edit');
  await expect.poll(() => edges(second).count()).toBe(7);
  expect(site.problems).toEqual([]);
});
