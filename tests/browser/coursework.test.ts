import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, fill, follow, press, shown, signedUp } from './people.ts';

const TITLE = 'Circuits \\ #1 for $5 <b>';

let site, page, documentId;

const field = (label) => page.getByLabel(label, { exact: true });
const openTab = (name) => page.getByRole('tab', { name }).click();
const costs = async () => (await page.locator('[data-cost]').allTextContents()).map(Number);
const searched = () => page.locator('[data-synthesis=DONE]').waitFor();

async function downloaded(action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

const figureAs = (format) =>
  downloaded(async () => {
    await page.getByRole('button', { name: 'Download the figure' }).first().click();
    await page.getByRole('menuitem', { name: format }).click();
  });

/** The colours of a PNG's corner and of its darkest pixel. */
const inksOf = (bytes) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { corner: [...data.slice(0, 4)], darkest: data.reduce((a, b) => Math.min(a, b)) };
  }, bytes.toString('base64'));

beforeAll(async () => {
  site = await startBrowserTest();
  page = await signedUp(site, 'Student 1');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/');
  await page.getByRole('listbox', { name: 'Variants' }).waitFor();
  await fill(page, { 'Variant number': '7' }, 'Open in a new project');
  await page.waitForURL(/documents/);
  documentId = page.url().split('/').at(-1);
  await searched();
});

afterAll(async () => {
  await site?.stop();
  expect(site.problems).toEqual([]);
});

test('a target is chosen, refused if impossible, kept in the address, and its formulas are copied', async () => {
  await field('Basis').selectOption('NOR');
  await field('Fan-in').fill('1');
  await shown(page.getByRole('alert'), 'No circuit has a fan-in of 1');
  expect(await costs()).toEqual([]);
  await field('Fan-in').fill('2');
  await field('Input vectors').fill('012');
  await shown(page, '“012” is not an input vector');
  await field('Input vectors').fill('01101 10010');
  await searched();

  await page.reload();
  await searched();
  expect(await field('Fan-in').inputValue()).toBe('2');
  const { latestSynthesis: found, truthTable } = await ask(
    page,
    `{ document(id: "${documentId}") {
      truthTable { outputs { name table } } latestSynthesis { formulas circuit { cost gates { type inputs } } }
    } }`,
  );
  expect(found.circuit.gates.every(({ type, inputs }) => type === 'nor' && inputs.length <= 2)).toBe(true);
  await expect.poll(costs).toHaveLength(2);
  const [best, textbook] = await costs();
  expect(best).toBe(found.circuit.cost);
  expect(best).toBeLessThanOrEqual(textbook);

  const { table } = truthTable.outputs[0];
  const reactions = new RegExp(`^${table[0b01101]}${table[0b10010]}$`.replaceAll('d', '[01]'));
  for (const name of ['The best circuit found', 'The textbook’s circuit, step by step'])
    await page.getByRole('region', { name }).locator('svg .value', { hasText: reactions }).first().waitFor();

  await press(page.getByRole('group', { name: 'Best found' }), 'Copy the formulas');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(found.formulas.join('\n'));
});

test('a figure of a dark page downloads in black on white, with its fonts', async () => {
  const svg = await figureAs('SVG');
  expect(svg.name).toMatch(/NOR.*\.svg$/);
  expect(svg.bytes.toString()).toMatch(/@font-face[^}]+STIX Two Text[^}]+url\(data:/);
  expect(await inksOf((await figureAs('PNG')).bytes)).toEqual({ corner: [255, 255, 255, 255], darkest: 0 });
});

test('all bases are searched, and a row leads to its circuits', async () => {
  await openTab('All bases');
  await press(page, 'Search all bases');
  await page.locator('[data-survey=DONE]').waitFor();
  await page.getByRole('img', { name: /delay/i }).waitFor();
  expect(await page.locator('[data-survey] tbody tr').count()).toBe(9);

  const cells = page.getByRole('row', { name: /Zhegalkin/ }).getByRole('cell');
  await expect.poll(() => cells.nth(2).textContent()).toMatch(/^\d+$/);
  const [best, , textbook] = (await cells.allTextContents()).map(Number);
  await follow(page, /Zhegalkin/);
  expect(await field('Basis').inputValue()).toBe('zhegalkin');
  await expect.poll(async () => (await costs())[1]).toBe(textbook);
  expect((await costs())[0]).toBeLessThanOrEqual(best);
  await page.goBack();
  await page.locator('[data-survey=DONE]').waitFor();
});

test('the coursework is read, and downloaded as a DOCX in the other language', async () => {
  await openTab('Coursework');
  await page.getByRole('heading', { name: /Karnaugh maps/ }).waitFor();
  await press(page, 'Report');
  const dialog = page.getByRole('dialog');
  for (const name of ['Русский', 'Mark 4']) await dialog.getByRole('radio', { name }).click();
  await shown(dialog, 'Four circuits');
  const { name, bytes } = await downloaded(() =>
    fill(dialog, { Title: TITLE, Students: 'Student 1, Student 2', Group: 'P3110' }, 'Write and download'),
  );
  expect(name).toMatch(/\.docx$/);
  await dialog.getByRole('link', { name }).waitFor();

  const files = unzipSync(bytes);
  const xml = strFromU8(files['word/document.xml']);
  const { text, tables } = await page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'text/xml').documentElement;
    const all = (parent, tag) => [...parent.getElementsByTagName(tag)];
    return {
      text: root.textContent.replace(/\s/g, ' '),
      tables: all(root, 'w:tbl').map((table) =>
        all(table, 'w:tr').map((row) => all(row, 'w:tc').map((cell) => cell.textContent)),
      ),
    };
  }, xml);
  for (const words of [TITLE, 'Student 2', 'P3110', 'Карты Карно', 'однофазны', '01101, 10010'])
    expect(text).toContain(words);
  expect(text).toMatch(/вариант 7\b/i);
  expect(xml).toMatch(/<m:oMath>.*<m:bar>/s);
  expect(Object.keys(files).filter((path) => /media\/.+png$/.test(path)).length).toBeGreaterThan(4);

  const { truthTable } = await ask(
    page,
    `{ document(id: "${documentId}") { truthTable { outputs { table } } } }`,
  );
  const [, ...rows] = tables.find(({ length }) => length === 33);
  expect(rows.map((cells) => cells.at(-1)).join('')).toBe(truthTable.outputs[0].table);

  await page.reload();
  await press(page, 'Report');
  expect(await field('Group').inputValue()).toBe('P3110');
});
