import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, press, shown, signedUp } from './people.ts';

const site = await startBrowserTest();
afterAll(() => site.stop());

const element = (name, x, y, label?) =>
  `<visualElement><elementName>${name}</elementName><elementAttributes>${
    label ? `<entry><string>Label</string><string>${label}</string></entry>` : ''
  }</elementAttributes><pos x="${x}" y="${y}"/></visualElement>`;
const wire = (from, to) => `<wire><p1 x="${from}" y="0"/><p2 x="${to}" y="0"/></wire>`;
/** A file of Digital: an input, one part of the given width, and an output. */
const chain = (name, middle, width, more = '') => ({
  name,
  mimeType: 'text/xml',
  buffer: Buffer.from(
    `<circuit><version>2</version><visualElements>${element('In', 0, 0, 'Вход')}${element(middle, 100, 0)}` +
      `${element('Out', 300, 0, 'y')}${more}</visualElements><wires>${wire(0, 100)}${wire(100 + width, 300)}</wires></circuit>`,
  ),
});

test('files are imported with their warnings and exported, and a synthesised circuit opens in the editor', async () => {
  const page = await signedUp(site, 'Student Files');
  const { id } = await ask(page, 'mutation { createProject(name: "Files") { id } }');
  await page.goto(`/projects/${id}`);
  await page.getByRole('button', { name: 'New circuit' }).waitFor();
  const choose = (files) => page.locator('input[type=file]').setInputFiles(files);
  await choose([
    chain('inner.dig', 'Not', 40),
    chain('outer.dig', 'inner.dig', 60, element('Terminal', 0, 200)),
  ]);
  await page.waitForURL(/documents/);
  await shown(page.getByRole('dialog'), /outer\.dig.*Terminal/);
  await press(page, 'Got it');
  const { documents } = await ask(page, `{ project(id: "${id}") { documents { title } } }`);
  expect(documents.map(({ title }) => title).sort()).toEqual(['inner', 'outer']);

  async function exported(format: string) {
    await press(page, 'Export');
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: format, exact: true }).click(),
    ]);
    return `${file.suggestedFilename()}\n${readFileSync(await file.path(), 'utf8')}`;
  }
  expect(await exported('SVG picture')).toMatch(/^outer\.svg\n<svg[^]*Вход/);
  expect(await exported('Verilog')).toMatch(/^outer\.v\n[^]*module outer[^]*~Vkhod/);

  await choose({
    name: 'xor.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('a,b,f\n0,0,0\n0,1,1\n1,0,1\n1,1,0\n'),
  });
  await page.getByRole('heading', { name: 'xor' }).waitFor();
  await page
    .getByRole('tab', { name: /Circuit/ })
    .first()
    .click();
  await page.getByRole('button', { name: 'Open in the editor' }).first().click();
  await page.locator('.react-flow__node').first().waitFor();
  expect(await exported('BENCH')).toMatch(/INPUT\(a\)\nINPUT\(b\)\nOUTPUT\(f\)/);
  expect(site.problems).toEqual([]);
});
