import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, fill, press, shown, signedUp } from './people.ts';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

test('a student names a version, sees a change, restores, and moves the project by a file', async () => {
  const page = await signedUp(site, 'Student A');
  const project = await ask(page, 'mutation { createProject(name: "Coursework") { id } }');
  const { id } = await ask(
    page,
    `mutation { createDocument(projectId: "${project.id}", kind: FUNCTION, title: "f", source: "f = x1") { id } }`,
  );
  const editor = page.locator('.cm-content');
  const history = page.getByRole('dialog', { name: 'History of “f”' });
  async function typeAndLook(text) {
    await editor.click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type(text);
    await page.locator('[data-save]').getByText('Saved').waitFor();
    await press(page, 'History');
    await history.locator('[data-change=ADDED]').getByText(text).waitFor();
  }

  await page.goto(`/projects/${project.id}/documents/${id}`);
  await typeAndLook(' x2');
  await press(history, 'Save a named version');
  await fill(
    page.getByRole('dialog', { name: 'Save a named version' }),
    { 'Name of the version': 'Draft' },
    'Save',
  );
  await history.getByRole('heading', { name: 'Draft' }).waitFor();
  const address = page.url();
  await press(history, 'Close');
  await typeAndLook(' x3');

  await page.goto(address);
  await history.getByRole('radio', { name: 'What changed since' }).click();
  await shown(history, 'f = x1 x2 x3');
  await press(history, 'Restore');
  await expect.poll(() => editor.textContent()).toBe('f = x1 x2');

  await page.goto('/');
  await press(page, 'Actions: Coursework');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export to a file' }).click();
  const buffer = await readFile(await (await download).path());
  const choose = (bytes) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'p.json', mimeType: 'application/json', buffer: bytes });
  await choose(buffer.subarray(0, 100));
  await shown(page, /cut short/);
  await choose(buffer);
  await page.waitForURL(/documents/);
  await press(page, 'History');
  await history.getByRole('button', { name: /Draft.*Student A/ }).waitFor();
  expect(page.url()).not.toContain(project.id);
  expect(site.problems).toEqual([]);
});
