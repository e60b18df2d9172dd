import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { press, shown, signedUp } from './people.ts';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

test('a student opens a variant, reads what it means and adds another', async () => {
  const page = await signedUp(site, 'Student 7');
  await page.goto('/');
  await page.getByRole('radio', { name: 'Part 2: arithmetic units' }).click();
  await page.getByLabel('Variant number').fill('129');
  await shown(page, 'There is no variant 129');
  await page.getByLabel('Variant number').fill('32');
  await shown(page, /column of inputs contradicts/);
  await press(page, 'Open in a new project');

  await page.getByRole('columnheader', { name: 'A', exact: true }).first().waitFor();
  await press(page, 'Task');
  await shown(page.getByRole('dialog'), 'Inferred reading');
  await page.keyboard.press('Escape');

  await press(page, 'New document');
  await page.getByRole('menuitem', { name: 'From a variant' }).click();
  await page.getByRole('listbox', { name: 'Variants' }).press('ArrowDown');
  await press(page, 'Add to the project');
  await shown(page.locator('.cm-content'), '(itmo-1/2)');
  expect(site.problems).toEqual([]);
});
