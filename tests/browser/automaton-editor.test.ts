import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { addDocument, drag, dropAt, edges, node, selection, team } from './canvas.ts';
import { press, shown } from './people.ts';

let site, first, second, path;
beforeAll(async () => {
  site = await startBrowserTest();
  const people = await team(site);
  ({ first, second } = people);
  ({ path } = await addDocument(first, people.projectId, 'AUTOMATON', 'Parity'));
});
afterAll(() => site?.stop());

const field = (place, label) => place.getByLabel(label, { exact: true });
const state = (name) => node(first, `State ${name}`);
const labelsOf = (arcs) => arcs.evaluateAll((all) => all.map((arc) => arc.getAttribute('aria-label')).sort());

it('two people make one automaton, on its graph and in its tables, and run a word', async () => {
  await Promise.all([first.goto(path), second.goto(`${path}?form=tables`)]);
  for (const x of [150, 400]) await dropAt(first, 'State', x, 200);
  await drag(first, state('a1').locator('[data-handleid="right"]'), state('a2'));
  await field(selection(first), 'Output, arc 1').fill('w1');
  await drag(first, state('a1').locator('[data-handleid="top"]'), state('a1'));
  await expect.poll(() => edges(first).count()).toBe(2);

  await field(second, 'Output of a1 on z2').fill('w2');
  for (const [letter, to, output] of [
    ['z1', 'a1', 'w2'],
    ['z2', 'a2', 'w1'],
  ]) {
    await field(second, `From a2 on ${letter}`).selectOption({ label: to });
    await field(second, `Output of a2 on ${letter}`).fill(output);
  }
  await expect
    .poll(() => labelsOf(edges(first)))
    .toEqual(['a1 → a1: z2 / w2', 'a1 → a2: z1 / w1', 'a2 → a1: z1 / w2', 'a2 → a2: z2 / w1']);

  await state('a2').press('Enter');
  await press(selection(first), 'Add an arc');
  await field(selection(first), 'Condition, arc 3').fill('z1');
  await expect.poll(() => field(second, 'From a2 on z1').getAttribute('aria-invalid')).toBe('true');
  await first
    .getByRole('list', { name: /Problems/ })
    .getByRole('button', { name: /a2.*z1/ })
    .click();
  await expect
    .poll(() => labelsOf(first.locator('[data-edge][data-selected]')))
    .toEqual([expect.stringContaining('a2 → a1'), expect.stringContaining('a2 → a2')]);
  await press(first, 'Undo my edit');
  await press(first, 'Undo my edit');

  await field(first, 'Input word').fill('z1 z2');
  await press(first, 'z1');
  await shown(first, 'Step 3 of 3');
  const lit = first.locator('[data-edge][data-look="current"]');
  expect(await labelsOf(lit)).toEqual(['a2 → a1: z1 / w2']);
  await press(first, 'Step back');
  await expect.poll(() => labelsOf(lit)).toEqual(['a2 → a2: z2 / w1']);
});

it('takes pasted KISS2 as one step of undo, and gives it back', async () => {
  await state('a1').focus();
  await first.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, '.i 2\n.o 1\n0- idle idle 0\n1- idle busy 1\n-0 busy busy 1\n-1 busy done 0\n-- done idle 0\n');
  await expect.poll(() => field(second, 'Name of state 3').inputValue()).toBe('done');

  await press(first, 'Export the automaton');
  const [file] = await Promise.all([
    first.waitForEvent('download'),
    first.getByRole('menuitem', { name: 'KISS2' }).click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toMatch(/-1\s+busy\s+done\s+0/);

  await press(first, 'Undo my edit');
  await expect.poll(() => field(second, 'Output of a2 on z2').inputValue()).toBe('w1');
  expect(site.problems).toEqual([]);
});
