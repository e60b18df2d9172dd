import { ask, signedUp } from './people.ts';

export const node = (page, name: string) =>
  page.locator('[data-sheet]').getByRole('group', { name, exact: true });
export const edges = (page) => page.locator('[data-edge]');
export const selection = (page) => page.getByRole('region', { name: 'Selection' });

const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

export async function drag(page, from, to) {
  await page.mouse.move(...(await middleOf(from)));
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(to)), { steps: 3 });
  await page.mouse.up();
}

/** From one node's pin to another's. */
export const connect = (page, [from, source], [to, target]) =>
  drag(
    page,
    node(page, from).locator(`[data-handleid="${source}"]`),
    node(page, to).locator(`[data-handleid="${target}"]`),
  );

export const paletteItem = (page, name: string) =>
  page.getByRole('toolbar').getByRole('button', { name, exact: true });

export const dropAt = (page, item: string, x: number, y: number) =>
  paletteItem(page, item).dragTo(page.locator('[data-sheet]'), { targetPosition: { x, y } });

export async function addDocument(page, projectId, kind, title, content?) {
  const { id } = await ask(
    page,
    `mutation ($projectId: ID!, $kind: DocumentKind!, $title: String!, $content: JSON) {
      createDocument(projectId: $projectId, kind: $kind, title: $title, content: $content) { id }
    }`,
    { projectId, kind, title, content },
  );
  return { id, path: `/projects/${projectId}/documents/${id}` };
}

/** Two editors of one new project. */
export async function team(site) {
  const [first, second] = [await signedUp(site, 'Student A'), await signedUp(site, 'Student B')];
  const { id } = await ask(first, 'mutation { createProject(name: "Lab") { id } }');
  const { token } = await ask(
    first,
    'mutation ($id: ID!) { createInvitation(projectId: $id, role: EDITOR) { token } }',
    { id },
  );
  await ask(second, 'mutation ($token: String!) { acceptInvitation(token: $token) { id } }', { token });
  return { first, second, projectId: id };
}
