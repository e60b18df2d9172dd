import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, signedUp } from './people.ts';

const CONDITIONS = 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5\nf = d when x4x5 = 0\n';

let site, one, two, projectId;

async function signUp(number) {
  const page = await signedUp(site, `Student ${number}`);
  const graphql = (query, variables?) => ask(page, query, variables);
  return { page, graphql, id: (await graphql('{ viewer { id } }')).id };
}

const editor = (page) => page.locator('.cm-content');
const saveWord = (page) => page.locator('[data-save]').textContent();
const cell = (page, row) => page.locator(`[role=grid] [aria-rowindex="${row + 2}"] [data-value]`);
const table = async (page) => (await page.locator('[role=grid] [data-value]').allTextContents()).join('');
const stored = async (id) => (await one.graphql(`{ document(id: "${id}") { source } }`)).source;
const text = (page) =>
  editor(page).evaluate((content) => {
    const copy = content.cloneNode(true);
    for (const extra of copy.querySelectorAll('.cm-ySelectionCaret, .cm-placeholder')) extra.remove();
    return [...copy.children].map((line) => line.textContent).join('\n');
  });

async function typeAt(page, key, typed) {
  await editor(page).click();
  await page.keyboard.press(key);
  await page.keyboard.type(typed);
}

/** Makes a document and opens it for both people, from their lists, which learn of it live. */
async function openTogether(title, source) {
  const { id } = await one.graphql(
    `mutation ($title: String!, $source: String) {
      createDocument(projectId: "${projectId}", kind: FUNCTION, title: $title, source: $source) { id }
    }`,
    { title, source },
  );
  for (const { page } of [one, two]) {
    await page.getByRole('link', { name: title }).click();
    await page.getByRole('heading', { name: title, level: 1 }).waitFor();
    await expect.poll(() => saveWord(page)).toBe('Saved');
  }
  return id;
}

beforeAll(async () => {
  site = await startBrowserTest();
  [one, two] = [await signUp(1), await signUp(2)];
  ({ id: projectId } = await one.graphql('mutation { createProject(name: "Coursework") { id } }'));
  const { token } = await one.graphql(`mutation { createInvitation(projectId: "${projectId}") { token } }`);
  await two.graphql(`mutation { acceptInvitation(token: "${token}") { id } }`);
  for (const { page } of [one, two]) await page.goto(`/projects/${projectId}`);
});

afterAll(async () => {
  await site?.stop();
  expect(site.problems).toEqual([]);
});

test('teammates see each other’s cursors, and undo takes back only one’s own edit', async () => {
  await openTogether('Cursors', 'f = a\ng = b');
  await typeAt(one.page, 'Control+Home', '# mine\n');
  await typeAt(two.page, 'Control+End', 'c');
  await expect.poll(() => text(one.page)).toBe('# mine\nf = a\ng = bc');
  await expect.poll(() => one.page.locator('.cm-ySelectionInfo').allTextContents()).toEqual(['Student 2']);
  await expect.poll(() => two.page.locator('.cm-ySelectionInfo').allTextContents()).toEqual(['Student 1']);
  await one.page.getByRole('list', { name: 'Here now' }).getByRole('img', { name: 'Student 2' }).waitFor();

  const undo = one.page.getByRole('button', { name: 'Undo my edit' });
  while (await undo.isEnabled()) await one.page.keyboard.press('Control+z');
  await expect.poll(() => text(two.page)).toBe('f = a\ng = bc');
});

test('two people fill one table at once, by mouse and by keys', async () => {
  await openTogether('Grid', '');
  await Promise.all([cell(one.page, 1).click(), cell(two.page, 6).dblclick()]);
  for (const { page } of [one, two]) await expect.poll(() => table(page)).toBe('010000d0');
  await expect.poll(() => cell(one.page, 6).getAttribute('data-peer')).toBe('Student 2');

  for (const key of ['ArrowDown', '1', 'd']) await one.page.keyboard.press(key);
  await expect.poll(() => table(two.page)).toBe('011d00d0');
  await two.page.keyboard.press('Control+z');
  await expect.poll(() => table(one.page)).toBe('011d0010');
});

test('the last row of a million is reached by one key, and set', async () => {
  const id = await openTogether('Wide', 'f = x1x20\n');
  await cell(one.page, 0).waitFor();
  await one.page.getByRole('grid').press('End');
  await expect.poll(() => cell(one.page, 2 ** 20 - 1).textContent()).toBe('1');
  await one.page.keyboard.press('d');
  await expect.poll(() => stored(id)).toContain(`f(${'1'.repeat(20)}) = d`);
});

/** A read waits for the writes before it. A page that is left sooner than any person could would abort them. */
const localCopiesWritten = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    for (const { name } of await indexedDB.databases()) {
      const copy = await resultOf(indexedDB.open(name));
      await resultOf(copy.transaction('updates').objectStore('updates').count());
      copy.close();
    }
  });

test('edits made offline outlive the page, and merge on return', async () => {
  const id = await openTogether('Offline', 'f = a\n');
  const address = two.page.url();
  await two.page.context().setOffline(true);
  await expect.poll(() => saveWord(two.page)).toBe('Offline');
  await typeAt(two.page, 'Control+End', 'g = b');
  await typeAt(one.page, 'Control+Home', 'h = c\n');
  await expect.poll(() => stored(id)).toBe('h = c\nf = a\n');
  await two.page.context().setOffline(false);
  await expect.poll(() => saveWord(two.page)).toBe('Saved');
  expect(await stored(id)).toBe('h = c\nf = a\ng = b');

  await two.page.context().setOffline(true);
  await expect.poll(() => saveWord(two.page)).toBe('Offline');
  await typeAt(two.page, 'Control+End', 'c');
  await localCopiesWritten(two.page);
  await two.page.goto('about:blank');
  await two.page.context().setOffline(false);
  expect(await stored(id)).toBe('h = c\nf = a\ng = b');
  await two.page.goto(address);
  await expect.poll(() => text(one.page)).toBe('h = c\nf = a\ng = bc');
});

test('the circuit comes unasked, once for the team, and stays as stale beside a half-typed line', async () => {
  const id = await openTogether('Results', CONDITIONS);
  const costs = async (page) =>
    (await page.locator('[data-synthesis=DONE] [data-cost]').allTextContents()).map(Number);
  await expect.poll(() => costs(one.page)).toHaveLength(2);
  const [circuit, textbook] = await costs(one.page);
  // The cheaper minimal form costs 22 as a circuit.
  expect(circuit).toBeLessThan(22);
  expect(circuit).toBeLessThanOrEqual(textbook);
  await expect.poll(() => costs(two.page)).toEqual([circuit, textbook]);

  await typeAt(one.page, 'Control+End', 'g = x1 ∨');
  await two.page.getByText('Stale: from before the error').waitFor();
  await two.page
    .getByRole('list', { name: 'Problems in the text' })
    .getByText(/^line 3,/)
    .waitFor();
  await two.page.locator('.cm-lintRange-error, .cm-lintPoint-error').waitFor({ state: 'attached' });
  await two.page.getByRole('tab', { name: 'Coursework' }).click();
  await two.page.locator('#truth-table').waitFor();
  await two.page.getByRole('tab', { name: 'Circuit' }).click();
  await two.page.setViewportSize({ width: 390, height: 800 });
  await two.page.getByRole('radio', { name: 'Results' }).click();
  await two.page.getByText('Stale: from before the error').waitFor();
  expect(await editor(two.page).isVisible()).toBe(false);
  await two.page.setViewportSize({ width: 1440, height: 900 });
  await one.page.keyboard.type(' x2');
  await two.page.locator('[data-status=ready] [data-synthesis=DONE]').waitFor();
  const { latestSynthesis } = await one.graphql(`{ document(id: "${id}") { latestSynthesis { current } } }`);
  expect(latestSynthesis.current).toBe(true);
});

test('a file is imported, renamed and deleted, and a bad one is refused with its line', async () => {
  const choose = (name, content) =>
    one.page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await choose('bad.pla', '.i 2\n.o 1\n1q 1\n');
  await one.page
    .getByText(/^bad\.pla, line 3:/)
    .first()
    .waitFor();
  await choose('xor.csv', 'a;b;f\r\n0;0;0\r\n0;1;1\r\n1;0;1\r\n1;1;0\r\n');
  await expect.poll(() => table(one.page)).toBe('0110');
  await two.page.getByRole('link', { name: 'xor' }).click();

  await one.page.getByRole('button', { name: 'Actions: xor' }).click();
  await one.page.getByRole('menuitem', { name: 'Rename' }).click();
  await one.page.getByLabel('Title').fill('Parity');
  await one.page.keyboard.press('Enter');
  await two.page.getByRole('heading', { name: 'Parity' }).waitFor();

  await one.page.getByRole('button', { name: 'Actions: Parity' }).click();
  await one.page.getByRole('menuitem', { name: 'Delete' }).click();
  await one.page.getByRole('button', { name: 'Delete' }).click();
  await two.page.getByText('This document is not available').waitFor();
});

test('a viewer follows the edits and makes none, and a removed member is told', async () => {
  const id = await openTogether('Viewer', 'f = ab');
  const member = `projectId: "${projectId}", userId: "${two.id}"`;
  await one.graphql(`mutation { setProjectRole(${member}, role: VIEWER) { id } }`);
  await expect.poll(() => saveWord(two.page)).toBe('View only');
  await typeAt(two.page, 'Control+End', 'zzz');
  await cell(two.page, 0).click();
  await typeAt(one.page, 'Control+End', 'c');
  await expect.poll(() => text(two.page)).toBe('f = abc');
  expect(await stored(id)).toBe('f = abc');
  expect(await two.page.getByRole('button', { name: 'New document' }).count()).toBe(0);

  await one.graphql(`mutation { removeProjectMember(${member}) { id } }`);
  await two.page.getByText('This project is not available').waitFor();
  expect(await editor(two.page).count()).toBe(0);
});
