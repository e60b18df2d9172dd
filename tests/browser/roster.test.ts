import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, fillDialog, follow, press, shown, signedUp } from './people.ts';

const ROSTER = [
  'Список группы;;',
  'ФИО;Почта;Группа',
  'Студент Первый;first@example.test;P3110',
  'Студент Второй;second@example.test;P3110',
  'Студент Первый;first@example.test;P3110',
].join('\r\n');

/** Windows-1251 has the letters from А to я in their Unicode order, from 0xC0. */
const inWindows1251 = (text) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter >= 'А' ? 0x410 - 0xc0 : 0)));

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

test('a Windows-1251 roster is previewed, then imported, and its students form a team', async () => {
  const page = await signedUp(site, 'Instructor 1');
  const { id } = await ask(page, 'mutation { createCourse(name: "Discrete mathematics") { id } }');
  const held = () =>
    ask(page, `{ course(id: "${id}") { members(role: STUDENT) { totalCount } groups { name } } }`);
  await page.goto(`/courses/${id}/members`);
  await follow(page, 'Import a roster');
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Choose a file');
  await (await chooser).setFiles({ name: 'roster.csv', mimeType: 'text/csv', buffer: inWindows1251(ROSTER) });

  await page.getByRole('row', { name: /Студент Второй.*P3110.*New account/ }).waitFor();
  await page.getByRole('row', { name: /^5 .*Skipped/ }).waitFor();
  expect(await held()).toEqual({ members: { totalCount: 0 }, groups: [] });

  await press(page, 'Import 2 students');
  expect(await page.getByLabel('Link for Студент Первый').inputValue()).toContain('/reset-password');
  expect(await held()).toEqual({ members: { totalCount: 2 }, groups: [{ name: 'P3110' }] });

  await follow(page, 'Members');
  await page
    .getByRole('tabpanel')
    .getByRole('row', { name: /Студент Первый.*P3110/ })
    .waitFor();
  await page.getByRole('tab', { name: /Teams/ }).click();
  await fillDialog(page, 'Form teams', { 'Largest size': '2' }, 'Form');
  await shown(page, 'Студент Второй, Студент Первый');
  expect(site.problems).toEqual([]);
});
