import { diagramOf } from '@sintez/core/diagram';
import { Random } from '@sintez/core/search';
import { circuitSnapshot } from '@sintez/documents';
import { layOutDiagram } from '@sintez/render';
import { elk } from '@sintez/render/elk';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../support/chromium.ts';
import { graphqlAt } from '../support/graphql.ts';
import { startProcess } from '../support/process.ts';
import type { Figure } from './figure.ts';

const [COLUMNS, ROWS] = [25, 20];
const FRAMES = 180;

/** Each of the 500 gates reads two neighbours in the column before it. */
function netlist() {
  const random = new Random(1);
  const name = (column: number, row: number) => (column ? `g${column}_${row}` : `x${row + 1}`);
  const rows = [...Array(ROWS).keys()];
  const gates = [...Array(COLUMNS).keys()].flatMap((column) =>
    rows.map((row) => ({
      id: name(column + 1, row),
      type: (['and', 'or', 'nand', 'xor'] as const)[random.below(4)],
      inputs: [name(column, row), name(column, (row + 1 + random.below(3)) % ROWS)],
    })),
  );
  const outputs = rows.map((row) => ({ name: `y${row + 1}`, signal: name(COLUMNS, row) }));
  return { inputs: rows.map((row) => name(0, row)), outputs, gates, flipFlops: [] };
}

/** Moves the pointer once in each frame, and counts the frames in which the gate has followed. */
async function framesPerSecond(page): Promise<number> {
  const gate = page.locator('.react-flow__node').nth(ROWS + (COLUMNS >> 1) * ROWS + ROWS / 2);
  const { x, y, width, height } = await gate.boundingBox();
  const start = { x: x + width / 2, y: y + height / 2, frames: FRAMES };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 20, start.y, { steps: 3 });
  const rate = await gate.evaluate(async (element, { x, y, frames }) => {
    let [moves, last] = [0, ''];
    const began = performance.now();
    for (let frame = 0; frame < frames; frame++) {
      const at = { clientX: x + 80 * Math.cos(frame / 4), clientY: y + 80 * Math.sin(frame / 4) };
      element.dispatchEvent(new MouseEvent('mousemove', { ...at, bubbles: true, buttons: 1, view: window }));
      await new Promise(requestAnimationFrame);
      if (last !== (last = element.style.transform)) moves++;
    }
    return (1000 * moves) / (performance.now() - began);
  }, start);
  await page.mouse.up();
  return rate;
}

export default async function dragging(): Promise<Figure[]> {
  const data = mkdtempSync(join(tmpdir(), 'sintez-bench-'));
  const server = await startProcess({ SINTEZ_DATA: data });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({
      baseURL: server.url,
      locale: 'en-US',
      viewport: { width: 1440, height: 900 },
    });
    const account = { name: 'Student A', email: 'a@example.test', password: 'a long password' };
    await page.request.post('/api/auth/sign-up/email', { data: account, headers: { origin: server.url } });
    const token = await server.token(account.email);
    const ask = async (query: string, variables?: object) =>
      Object.values((await graphqlAt(server.url, token, query, variables)).data)[0] as { id: string };
    const project = await ask('mutation { createProject(name: "Bench") { id } }');
    const { id } = await ask(
      'mutation ($id: ID!, $content: JSON) { createDocument(projectId: $id, kind: CIRCUIT, title: "Gates", content: $content) { id } }',
      { id: project.id, content: circuitSnapshot(await layOutDiagram(diagramOf(netlist()), new Map(), elk)) },
    );
    await page.goto(`/projects/${project.id}/documents/${id}`);
    await page.locator('[data-edge]').first().waitFor({ state: 'attached' });
    await page.waitForTimeout(3000);
    const whole = await framesPerSecond(page);
    for (let step = 0; step < 9; step++) await page.keyboard.press('Equal');
    await page.waitForTimeout(1000);
    const near = await framesPerSecond(page);
    return [
      { name: '500 gates, all in view: time of a frame', value: 1000 / whole, unit: 'ms', limit: 20 },
      { name: '500 gates, zoomed in: time of a frame', value: 1000 / near, unit: 'ms', limit: 20 },
    ];
  } finally {
    await browser.close();
    await server.stop();
    rmSync(data, { recursive: true, force: true });
  }
}
