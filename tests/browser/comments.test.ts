import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, fill, follow, press, shown, signedUp } from './people.ts';

let site, owner, viewer, projectId;

const panel = (page) => page.getByRole('complementary', { name: 'Comments' });

async function openTogether(title, kind, first) {
  await ask(
    owner,
    `mutation ($source: String, $content: JSON) {
      createDocument(projectId: "${projectId}", kind: ${kind}, title: "${title}", source: $source, content: $content) { id }
    }`,
    first,
  );
  for (const page of [owner, viewer]) {
    await follow(page, title);
    await page.getByRole('heading', { name: title, level: 1 }).waitFor();
  }
}

async function choose(title, action) {
  await press(owner, new RegExp(`^Actions.*${title}`));
  await owner.getByRole('menuitem', { name: action }).click();
}

beforeAll(async () => {
  site = await startBrowserTest();
  [owner, viewer] = [await signedUp(site, 'Student A'), await signedUp(site, 'Student B')];
  projectId = (await ask(owner, 'mutation { createProject(name: "Coursework") { id } }')).id;
  const { token } = await ask(
    owner,
    `mutation { createInvitation(projectId: "${projectId}", role: VIEWER) { token } }`,
  );
  await ask(viewer, `mutation { acceptInvitation(token: "${token}") { id } }`);
  await Promise.all([owner, viewer].map((page) => page.goto(`/projects/${projectId}`)));
});

afterAll(async () => {
  await site.stop();
  expect(site.problems).toEqual([]);
});

test('a viewer’s comment follows its line, is answered live, and comes back from the bin', async () => {
  await openTogether('Sum', 'FUNCTION', { source: 'f = x1 x2\ng = x1 ∨ x2' });
  await viewer.locator('.cm-line').nth(1).click();
  await viewer.keyboard.press('Control+Alt+m');
  await fill(panel(viewer), { Comment: 'Why <b>or</b>?' }, 'Send');

  await owner.locator('.cm-threads span').click();
  await shown(panel(owner), 'Why <b>or</b>?');
  await fill(panel(owner), { 'Your reply': 'By the task' }, 'Send');
  await shown(panel(viewer), 'By the task');
  expect(owner.url()).toBe(viewer.url());

  await owner.locator('.cm-line').first().click();
  await owner.keyboard.press('Home');
  await owner.keyboard.type('# Task\n');
  await shown(panel(viewer), 'Line 3');
  expect(await viewer.locator('.cm-discussedLine').textContent()).toBe('g = x1 ∨ x2');
  for (const key of ['Control+End', 'Shift+Home', 'Backspace']) await owner.keyboard.press(key);
  await shown(panel(viewer), 'This line was deleted');

  await choose('Sum', 'Delete');
  await press(owner.getByRole('dialog'), 'Delete');
  await shown(viewer, 'This document is not available');
  await shown(owner, 'No documents yet');
  await press(owner, 'Bin');
  await press(owner, 'Restore');
  await shown(panel(viewer), 'By the task');
  await shown(owner, 'Saved');
  await choose('Sum', 'Duplicate');
  await owner.getByRole('heading', { name: 'Sum (copy)' }).waitFor();
});

test('a comment on a gate outlives the gate', async () => {
  const parts = [{ id: 'and', kind: 'gate', type: 'and', inputs: 2, width: 1, x: 0, y: 0, label: 'D1' }];
  await openTogether('Adder', 'CIRCUIT', {
    content: { kind: 'CIRCUIT', version: 1, parts, wires: [], tests: [] },
  });
  const gate = (page) => page.getByRole('group', { name: /^AND.*D1/ });
  await gate(viewer).click();
  await press(viewer, 'Comment on this part');
  await fill(panel(viewer), { Comment: 'Two inputs are too few' }, 'Send');
  await press(owner, 'Comments: 1 open');
  await shown(panel(owner), 'Two inputs are too few');
  await gate(owner).click();
  await owner.keyboard.press('Delete');
  await shown(panel(viewer), /Deleted part: AND.*D1/);
  await press(panel(owner), 'Resolve');
  await panel(viewer).getByRole('button', { name: 'Reopen' }).waitFor();
});
