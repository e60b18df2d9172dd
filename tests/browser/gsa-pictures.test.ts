import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { ask, follow, press, signedUp } from './people.ts';

let site, instructor;
beforeAll(async () => {
  site = await startBrowserTest();
  // The first account may create courses.
  instructor = await signedUp(site, 'Instructor A');
});
afterAll(() => site?.stop());

test('a student opens the GSA of the gallery and downloads its flowchart', async () => {
  const page = await signedUp(site, 'Student A');
  await page.goto('/');
  await follow(page, 'The GSA of division');
  const figure = page.getByRole('figure', { name: 'Meaningful GSA' });
  await press(figure, 'Download the figure');
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /^SVG/ }).click();
  const svg = await readFile(await (await download).path(), 'utf8');
  for (const label of ['Start', 'CT := CT + 1', 'End']) expect(svg).toContain(`>${label}</text>`);
});

test('a GSA is drawn in its history and for its reviewer', async () => {
  const page = await signedUp(site, 'Student B');
  await page.goto('/examples/division');
  await press(page, /^Open a copy/);
  await page.waitForURL(/documents/);
  const { pathname } = new URL(page.url());
  const [, , projectId, , documentId] = pathname.split('/');
  const version = await ask(
    page,
    `mutation { createVersion(documentId: "${documentId}", name: "Draft") { id } }`,
  );
  await page.goto(`${pathname}?version=${version.id}`);
  const changed = page.getByRole('img', { name: 'The drawing, with its changes marked' });
  expect(await changed.textContent()).toContain('CT := CT + 1');

  const course = await ask(instructor, 'mutation { createCourse(name: "Course") { id joinCode } }');
  const assignment = await ask(
    instructor,
    `mutation { createAssignment(courseId: "${course.id}", input: { title: "GSA" }) { id } }`,
  );
  await ask(page, `mutation { joinCourse(code: "${course.joinCode}") { id } }`);
  const { id } = await ask(
    page,
    `mutation { submit(assignmentId: "${assignment.id}", projectId: "${projectId}") { id } }`,
  );
  await instructor.goto(`/submissions/${id}`);
  const drawing = instructor.getByRole('img', { name: 'GSA', exact: true });
  expect(await drawing.textContent()).toContain('CT := CT + 1');
  await instructor.getByRole('tab', { name: 'Synthesis' }).click();
  await instructor.getByRole('figure', { name: 'Meaningful GSA' }).waitFor();
});
