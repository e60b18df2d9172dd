import { readFile } from 'node:fs/promises';
import { circuitSnapshot } from '@sintez/documents';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { draw, gate } from '../../packages/core/src/diagram/testing/draw.ts';
import { startBrowserTest } from '../support/browser.ts';
import { ask, press, shown, signedUp } from './people.ts';

/** A counter, a latch of gates and a ring that oscillates while `e` is 1. */
const DIAGRAM = draw(
  {
    clk: { kind: 'clock', x: 0, y: 100 },
    d: { kind: 'input', width: 4, x: 0, y: 0 },
    counter: { kind: 'counter', width: 4, x: 160, y: 0 },
    count: { kind: 'output', width: 4, x: 340, y: 20 },
    r: { kind: 'input', x: 0, y: 200 },
    s: { kind: 'input', x: 0, y: 320 },
    upper: { ...gate('nor'), x: 160, y: 200 },
    lower: { ...gate('nor'), x: 160, y: 300 },
    q: { kind: 'output', x: 340, y: 210 },
    e: { kind: 'input', x: 0, y: 420 },
    ring: { ...gate('nand'), x: 160, y: 420 },
    y: { kind: 'output', x: 340, y: 430 },
  },
  `clk > counter.clock, d > counter, counter > count, e > ring.in0, ring > ring.in1, ring > y,
   r > upper.in0, lower > upper.in1, upper > lower.in0, s > lower.in1, upper > q`,
);

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

test('a circuit is stepped, run, tested and saved as waveforms', async () => {
  const page = await signedUp(site, 'Student S');
  const project = await ask(page, 'mutation { createProject(name: "Simulation") { id } }');
  const { id } = await ask(
    page,
    `mutation ($content: JSON) {
      createDocument(projectId: "${project.id}", kind: CIRCUIT, title: "Bench", content: $content) { id }
    }`,
    { content: circuitSnapshot(DIAGRAM) },
  );
  await page.goto(`/projects/${project.id}/documents/${id}`);
  const pane = page.getByRole('tabpanel');
  const value = (name) => pane.getByRole('status', { name, exact: true }).textContent();
  const flip = (name) => pane.getByRole('switch', { name, exact: true }).click();

  await press(pane, 'Step');
  await press(pane, 'Step');
  await press(pane, 'Half a step: one edge');
  expect(await value('count')).toBe('3');
  await pane.getByRole('textbox', { name: 'd', exact: true }).fill('0xC');
  await page.keyboard.press('Enter');
  await shown(pane, '1100');

  await page.getByRole('group', { name: 'Input “s”' }).locator('[data-switch]').click();
  await flip('s');
  expect(await value('q')).toBe('1');
  await flip('r');
  await flip('r');
  expect(await value('q')).toBe('0');
  await flip('e');
  await shown(pane, /The circuit oscillates/);
  expect(await value('y')).toBe('X');
  await press(pane, 'Show on the canvas');
  await expect.poll(() => page.locator('.react-flow__node.selected').getAttribute('data-id')).toBe('ring');

  await press(pane, 'Download the timing diagram');
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /VCD/ }).click(),
  ]);
  const vcd = await readFile(await file.path(), 'utf8');
  const [, code] = /\$var wire 4 (\S+) count /.exec(vcd);
  expect(vcd).toContain(`\nb11 ${code}\n`);

  await press(pane, 'Reset to the initial state');
  await pane.getByLabel('Clock speed').selectOption('5');
  await press(pane, 'Run');
  await expect.poll(async () => Number(await value('count'))).toBeGreaterThan(2);
  await press(pane, 'Pause');

  await page.getByRole('tab', { name: 'Tests' }).click();
  await press(pane, 'New test');
  await press(pane, 'Add a pulse');
  await shown(pane, 'The row passes.');
  await press(pane, 'Edit or paste');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('clk\ts\tcount\tq\nC\t1\t1\t1\nC\t0\ttwo\t1');
  await press(dialog, 'Save');
  await shown(dialog, /“two” is not a value/);
  await page.keyboard.type('0b11');
  await press(dialog, 'Save');
  await shown(pane, '1 of 2 rows fails.');
  await press(pane, 'Show the first');
  await pane.getByLabel('Row 2, count').fill('2');
  await page.keyboard.press('Enter');
  await shown(pane, 'All 2 rows pass.');
  await page.getByRole('tab', { name: 'Simulation' }).click();
  expect([await value('count'), await value('q')]).toEqual(['2', '1']);
  expect(site.problems).toEqual([]);
});
