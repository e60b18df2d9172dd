import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { addDocument, connect, dropAt, edges, node, paletteItem, selection, team } from './canvas.ts';
import { ask, press, shown } from './people.ts';

let site, first, second, projectId, adder;
beforeAll(async () => {
  site = await startBrowserTest();
  ({ first, second, projectId } = await team(site));
  adder = await addDocument(first, projectId, 'CIRCUIT', 'Full adder');
});
afterAll(() => site?.stop());

const tablesOf = async ({ id }) =>
  (
    await ask(first, 'query ($id: ID!) { document(id: $id) { truthTable { outputs { name table } } } }', {
      id,
    })
  ).truthTable?.outputs;

it('two people build one full adder, by pointer and by keys', async () => {
  await Promise.all([first, second].map((page) => page.goto(adder.path)));
  for (const y of [60, 140, 220]) await dropAt(first, 'Input', 40, y);
  await dropAt(first, 'XOR', 230, 70);
  await selection(first).getByLabel('Inputs').fill('3');
  for (const y of [200, 280, 360]) await dropAt(second, 'AND', 230, y);
  await dropAt(second, 'OR', 380, 280);
  await selection(second).getByLabel('Inputs').fill('3');
  for (const [label, y] of [
    ['s', 70],
    ['p', 280],
  ]) {
    await dropAt(first, 'Output', 500, y);
    await selection(first).getByLabel('Label').fill(label);
  }

  await press(second, 'XOR: 3 inputs are not connected.');
  await selection(second).getByRole('heading', { name: 'XOR' }).waitFor();
  await first.locator('[data-held-by="Student B"]').waitFor();

  const x = (number) => `Input “x${number}”`;
  async function wireSum() {
    for (const at of [0, 1, 2]) await connect(first, [x(at + 1), 'out'], ['XOR', `in${at}`]);
    await connect(first, ['XOR', 'out'], ['Output “s”', 'in']);
  }
  async function wireCarry() {
    const sources = {
      'AND 1': [x(1), x(2)],
      'AND 2': [x(1), x(3)],
      'AND 3': [x(2), x(3)],
      OR: ['AND 1', 'AND 2', 'AND 3'],
      'Output “p”': ['OR'],
    };
    for (const [name, labels] of Object.entries(sources)) {
      await node(second, name).press('Enter');
      for (const [at, label] of labels.entries()) {
        const field = selection(second).getByLabel(labels.length > 1 ? `Input ${at + 1}` : 'Input', {
          exact: true,
        });
        await field.focus();
        await field.selectOption({ label });
      }
    }
  }
  await Promise.all([wireSum(), wireCarry()]);
  for (const page of [first, second]) await expect.poll(() => edges(page).count()).toBe(14);
  await second.locator('[data-sheet]').getByText('Student A').waitFor();
  await shown(first, 'Cost 12');
  await shown(second, 'Delay 2τ');
  const TABLES = [
    { name: 's', table: '01101001' },
    { name: 'p', table: '00010111' },
  ];
  await expect.poll(() => tablesOf(adder)).toEqual(TABLES);

  for (const number of [1, 3]) await node(first, x(number)).locator('[data-switch]').click();
  await node(first, 'Output “p”').locator('[data-lit]').waitFor();
  expect(await node(first, 'Output “s”').locator('[data-lit]').count()).toBe(0);

  // Undo takes back one's own last wire, though the teammate has drawn since.
  await first.keyboard.press('Control+z');
  await shown(second, 'Output “s”: an input is not connected.');
  await first.keyboard.press('Control+y');
  await expect.poll(() => edges(second).count()).toBe(14);

  const placeOf = (page) => node(page, 'OR').evaluate(({ style }) => `${style.left} ${style.top}`);
  const before = await placeOf(first);
  await node(second, 'OR').press('Enter');
  await second.keyboard.press('ArrowDown');
  await expect.poll(() => placeOf(first)).not.toBe(before);
  const moved = await placeOf(first);
  await second.keyboard.press('l');
  await expect.poll(() => placeOf(first)).not.toBe(moved);
  expect(await tablesOf(adder)).toEqual(TABLES);
  expect(site.problems).toEqual([]);
});

it('parts are pasted into another document, and a subcircuit follows its source', async () => {
  const copy = await addDocument(first, projectId, 'CIRCUIT', 'Copy');
  await node(first, 'OR').click();
  await first.keyboard.press('Control+a');
  await first.keyboard.press('Control+c');
  await first.goto(copy.path);
  await first.locator('[data-sheet]').click();
  await first.keyboard.press('Control+v');
  await expect.poll(() => tablesOf(copy)).toEqual(await tablesOf(adder));

  await paletteItem(first, 'Subcircuit “Full adder”').press('Enter');
  await shown(first, 'Cost 24');
  const carryIn = selection(first).getByLabel('Input x3');
  await carryIn.focus();
  await carryIn.selectOption({ label: 'Input “x1”' });
  await node(second, 'Input “x3”').press('Enter');
  await second.keyboard.press('Delete');
  await shown(first, /a wire ends at a pin that is no longer there/);
  await paletteItem(second, 'Subcircuit “Copy”').click();
  await shown(second, /contains itself/);
  expect(site.problems).toEqual([]);
});
