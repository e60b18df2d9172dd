import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, press, shown, signedUp } from './people.ts';

/** A ring of three, which has no adjacent codes. Its fourth state repeats the first. */
const RING = ',a1,a2,a3,a4\nz1,a2/w1,a3/w1,a4/w2,a2/w1\nz2,a1/w2,a2/w1,a3/w1,a4/w2\n';
const FILES = {
  'ring.csv': RING,
  'changed.csv': RING.replace('a4/w2,a2', 'a4/w1,a2'),
  'toggle.kiss2': '.i 1\n.o 1\n0 off off 0\n1 off on 1\n0 on on 1\n1 on off 0\n',
  'and.csv': 'a,b,f\n0,0,0\n0,1,0\n1,0,0\n1,1,1\n',
  'loop.lsa': 'Yн y1 ↓1 y2 x1↑1 y3 Yк',
  'lost.lsa': 'Yн y1\nx1↑7 y2 Yк',
};

let site, page, projectId, documents;
beforeAll(async () => {
  site = await startBrowserTest();
  page = await signedUp(site, 'Student A');
  ({ id: projectId } = await ask(page, 'mutation { createProject(name: "Lab") { id } }'));
});
afterAll(() => site?.stop());

const pane = () => page.getByRole('region', { name: 'Results' });
const choose = (label, value) => pane().getByLabel(label, { exact: true }).selectOption(value);
const tab = (name) => pane().getByRole('tab', { name }).click();
const row = (name) => pane().getByRole('table', { name: 'Quine cost' }).first().getByRole('row', { name });
const totals = async () =>
  (
    await row(/^Total/)
      .getByRole('cell')
      .allInnerTexts()
  ).map(Number);
const open = (title, query) =>
  page.goto(`/projects/${projectId}/documents/${documents.find((own) => own.title === title).id}?${query}`);

async function saved(click) {
  const [file] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFile(await file.path(), 'utf8');
}
async function download(button, name) {
  await button.click();
  return saved(() => page.getByRole('menuitem', { name }).click());
}

it('imports tables, KISS2 and LSA, and names the line of a jump to no label', async () => {
  await page.goto(`/projects/${projectId}`);
  const files = Object.entries(FILES).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
  await page.locator('input[type=file]').first().setInputFiles(files);
  await shown(page.getByRole('dialog'), /lost\.lsa, line 2/);
  ({ documents } = await ask(page, 'query ($id: ID!) { project(id: $id) { documents { id title kind } } }', {
    id: projectId,
  }));
  expect(Object.fromEntries(documents.map(({ title, kind }) => [title, kind]))).toEqual({
    ring: 'AUTOMATON',
    changed: 'AUTOMATON',
    toggle: 'AUTOMATON',
    and: 'FUNCTION',
    loop: 'GSA',
  });
});

it('minimises an automaton, and tells it from another', async () => {
  await open('ring', 'view=automaton');
  expect(await download(pane().getByRole('button', { name: 'Download the result' }), 'KISS2')).toMatch(
    /^\.s 3$/m,
  );
  await choose('Check equivalence with', { label: 'changed' });
  await shown(pane(), /not equivalent/);
});

it('shows why there are no adjacent codes, and checks given ones', async () => {
  await tab('Circuit');
  await choose('Encoding', 'adjacent');
  await shown(pane(), /cycle of 3 states/);
  expect(
    await pane()
      .getByText(/cycle of 3 states/)
      .count(),
  ).toBe(1);
  await pane().getByRole('figure').first().waitFor();

  await choose('Encoding', 'binary');
  await shown(pane(), 'Checked against the automaton');
  await choose('Encoding', 'given');
  const codes = pane().getByRole('textbox', { name: 'Codes of the states' });
  const given = await codes.inputValue();
  expect(given.match(/= [01]{2}$/gm)).toHaveLength(3);
  await codes.fill(given.replace(/[01]{2}$/gm, '00'));
  await row(/^Total/).waitFor({ state: 'detached' });
  await codes.fill(given);
  await row(/^Total/).waitFor();
});

it('optimises and compares, and gives the cheapest circuit as HDL and to the editor', async () => {
  // A shift register has one encoding, which keeps the comparison short.
  await open('ring', 'view=circuit&flipFlop=jk&method=shift-register');
  await press(pane(), 'Optimise');
  await expect.poll(async () => (await totals())[1]).toBeGreaterThan(0);
  const [textbook, best] = await totals();
  expect(best).toBeLessThanOrEqual(textbook);

  await tab('Comparison');
  await press(pane(), 'Compare');
  const verdict = await pane()
    .getByText(/The lowest cost is/)
    .innerText();
  await pane()
    .getByRole('link', { name: /flip-flops, encoding/ })
    .click();
  await expect.poll(async () => (await totals())[1]).toBe(Number(/\d+/.exec(verdict)[0]));

  const hdl = row(/^Circuit/)
    .getByRole('button', { name: 'Download as Verilog or VHDL' })
    .last();
  expect(await download(hdl, 'Verilog')).toMatch(/module ring\b[^]*posedge/);
  expect(await download(hdl, 'VHDL')).toMatch(/entity ring is/);
  await row(/^Circuit/)
    .getByRole('button', { name: 'Open in the editor' })
    .last()
    .click();
  await page.getByRole('link', { name: 'ring: optimised circuit' }).waitFor();
});

it("writes a GSA's report with the pane's options, and opens its marked chart", async () => {
  await open('loop', 'view=automaton&method=shift-register&flipFlop=t');
  await choose('Model', 'moore');
  await press(pane(), 'Report');
  const dialog = page.getByRole('dialog');
  for (const name of ['LaTeX', 'With the comparison']) await dialog.getByRole('radio', { name }).click();
  const text = await saved(() => press(dialog, 'Write and download'));
  expect(text).toMatch(/Moore[^]*on T flip-flops[^]*flip-flops and encodings compared/);
  await page.keyboard.press('Escape');

  const before = page.url();
  await pane().getByRole('button', { name: 'Open in the editor' }).first().click();
  await expect.poll(() => page.url()).not.toBe(before);
  await tab('Automaton');
  await choose('Check equivalence with', { label: 'loop' });
  await shown(pane(), 'The GSAs are equivalent.');
  expect(site.problems).toEqual([]);
});
