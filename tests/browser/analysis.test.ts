import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, press, shown, signedUp } from './people.ts';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site?.stop());

const ADD_FUNCTION = `mutation ($id: ID!, $source: String) {
  createDocument(projectId: $id, kind: FUNCTION, title: "Task", source: $source) { id }
}`;
const ADD_CIRCUIT = `mutation ($id: ID!, $circuit: JSON!) {
  openCircuit(projectId: $id, title: "Wide", circuit: $circuit) { id }
}`;

test('a student finds a hazard, a counterexample and fault tests', async () => {
  const page = await signedUp(site, 'Student 41');
  await page.goto('/examples/hazard');
  await press(page, 'Open a copy: A static hazard');
  await page.waitForURL(/documents/);
  const { pathname } = new URL(page.url());
  const id = pathname.split('/')[2];

  await page.goto(`${pathname}?view=analysis`);
  await shown(page, 'has a static hazard: 1 1 0 1');
  await page.getByLabel('Transition from').fill('101');
  await page.getByLabel('Transition to').fill('111');
  await shown(page, 'no output changes more than once');
  await page.getByRole('radio', { name: 'Faults' }).click();
  await shown(page, 'A shortest test has 4 vectors');

  const task = await ask(page, ADD_FUNCTION, { id, source: 'inputs x1 x2 x3\nf = x1 x2 ∨ x3' });
  await page.goto(`${pathname}?view=compare&with=${task.id}`);
  await shown(page, '= 011 the output f is 0');
  await press(page, 'Show it on the wires');

  // Too wide for a fault table, so the generator runs, and loads the SAT solver from this server.
  const inputs = Array.from({ length: 10 }, (_, place) => `x${place + 1}`);
  const circuit = {
    inputs,
    outputs: [{ name: 'f', signal: 'g' }],
    gates: [{ id: 'g', type: 'and', inputs }],
    flipFlops: [],
  };
  const wide = await ask(page, ADD_CIRCUIT, { id, circuit });
  await page.goto(`/projects/${id}/documents/${wide.id}?view=faults`);
  await press(page, 'Generate a test');
  await shown(page, 'A test of 11 vectors detects 12 of the 12');
  expect(site.problems).toEqual([]);
});
