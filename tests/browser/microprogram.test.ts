import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, follow, press, shown, signedUp } from './people.ts';

const GCD = `I1[7..0], I2[7..0], rI, rO, A[7..0]:, B[7..0]:, S[7..0], z, p
z = S == 0
wait <<GO(rI; wait, load)>>
load { rO := 0; A := I1; B := I2 }
compare { (p, S) = A - B } <<GO(z; which, done)>>
which <<GO(p; lessB, lessA)>>
lessB { B := B - A } <<GO compare>>
lessA { A := A - B } <<GO compare>>
done { rO := 1 } <<GO wa`;

let site, page;
beforeAll(async () => {
  site = await startBrowserTest();
  page = await signedUp(site, 'Student A');
});
afterAll(() => site?.stop());

const pane = () => page.getByRole('region', { name: 'Results' });
const editor = () => page.getByRole('textbox', { name: 'Block text' });
const variable = (name) => pane().getByLabel(name, { exact: true });
const registers = () => Promise.all(['A', 'B'].map((name) => variable(name).innerText()));
const tab = (name) => pane().getByRole('tab', { name }).click();

async function saved(button, name) {
  await press(page, button);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name }).click(),
  ]);
  return readFile(await file.path(), 'utf8');
}

it('takes the GCD as it is typed, with a fault in place and a completed label', async () => {
  const { id } = await ask(page, 'mutation { createProject(name: "Lab") { id } }');
  await page.goto(`/projects/${id}`);
  await press(page, 'New microprogram');
  await shown(pane(), 'Write an algorithm');
  await editor().click();
  await page.keyboard.insertText(`${GCD}>>`);
  await expect.poll(() => page.locator('.cm-lintRange-error').allInnerTexts()).toEqual(['wa']);
  for (const key of ['ArrowLeft', 'ArrowLeft', 'i']) await page.keyboard.press(key);
  await page.getByRole('option', { name: 'wait' }).click();
  await shown(pane(), 'Tick 0, next: wait');
});

it('steps, pauses at a breakpoint and runs to the result', async () => {
  for (const [name, value] of Object.entries({ I1: '12', I2: '18' })) {
    await variable(name).fill(value);
    await variable(name).press('Enter');
  }
  await press(pane(), 'Step');
  await page.keyboard.press('F10');
  await shown(pane(), 'Tick 2, next: compare');
  expect(await registers()).toEqual(['12', '18']);
  expect(await page.locator('.cm-currentBlock').innerText()).toBe('compare { (p, S) = A - B }');

  await editor().getByText('lessA', { exact: true }).last().click();
  await page.keyboard.press('F9');
  await press(pane(), 'Run');
  await shown(pane(), 'Paused at a breakpoint');
  expect(await registers()).toEqual(['12', '6']);
  await expect.poll(() => page.locator('svg [data-current]').textContent()).toMatch(/A\s*:=\s*A\s*[-−]\s*B/);

  await page.keyboard.press('F8');
  await shown(pane(), 'The stop condition holds');
  await pane().getByRole('radio', { name: 'BIN' }).click();
  await expect.poll(registers).toEqual(['00000110', '00000110']);
  expect(await saved('Download the timing diagram', /VCD/)).toMatch(/\$var \w+ 8 \S+ A\b/);
});

it('starts again after an edit, and keeps the breakpoint on its line', async () => {
  await editor().press('Control+Home');
  await page.keyboard.insertText('-- Euclid\n');
  await shown(pane(), 'Tick 0, next: wait');
  await page.keyboard.press('F8');
  await shown(pane(), 'next: lessA');
});

it('chooses a scheme in the comparison, and downloads its Verilog and its ROM', async () => {
  await tab('Comparison');
  await follow(pane(), 'Regular addressing, pipelined');
  expect(await pane().getByLabel('Scheme', { exact: true }).inputValue()).toBe('regular');
  expect(page.url()).toMatch(/scheme=regular&pipelined=1/);
  expect((await saved('Download the device', /^Verilog/)).match(/^module /gm).length).toBeGreaterThan(2);
  expect(await saved('Download the device', /hex/)).toMatch(/^([\da-f]+\n){5,}$/);
});

it('opens as a GSA, which opens as a microprogram with the same result', async () => {
  await press(page, 'Open as a GSA');
  await press(page, 'Open as a microprogram');
  await editor().waitFor();
  await page.goto(`${page.url()}?in.I1=35&in.I2=21&until=rO`);
  await press(pane(), 'Run');
  await expect.poll(registers).toEqual(['7', '7']);
});
