import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { faultOf, largePla } from '../support/large-pla.ts';
import { ask, press, shown, signedUp } from './people.ts';

const site = await startBrowserTest();
afterAll(() => site.stop());

test('a PLA of 40 inputs is uploaded, summed up, minimised and downloaded', async () => {
  const source = largePla();
  const page = await signedUp(site, 'Student Large');
  const { id } = await ask(page, 'mutation { createProject(name: "Large") { id } }');
  await page.goto(`/projects/${id}`);
  await page.getByRole('button', { name: 'New circuit' }).waitFor();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'wide.pla', mimeType: 'text/plain', buffer: Buffer.from(source) });
  await shown(page.getByRole('region', { name: 'Summary' }), /Inputs40Outputs4Cubes40/);

  const card = page.getByRole('region', { name: 'Minimisation' });
  await card.getByLabel('Method').selectOption('exact');
  await press(card, 'Minimise');
  await shown(card, 'Proven minimal');
  await shown(card, '20 was 40');
  const [file] = await Promise.all([page.waitForEvent('download'), press(card, 'Download PLA')]);
  expect(file.suggestedFilename()).toBe('wide-min.pla');
  expect(faultOf(source, readFileSync(await file.path(), 'utf8'))).toBeUndefined();

  await page.getByRole('textbox', { name: 'PLA' }).press('Control+Home');
  await page.keyboard.insertText('.ilb clock\n');
  await shown(card, 'Of an earlier version');
});
