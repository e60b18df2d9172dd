import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export const PASSWORD = 'a long password';

/** A running server still has the accounts of earlier runs. */
const RUN = process.env.SINTEZ_TEST_URL ? `.${Date.now()}` : '';

export const emailOf = (name: string) => `${name.toLowerCase().replace(' ', '')}${RUN}@example.test`;

export const press = (place, name: string | RegExp) =>
  place.getByRole('button', { name, exact: true }).click();
export const follow = (place, name: string | RegExp) =>
  place.getByRole('link', { name, exact: true }).click();
export const shown = (place, text: string | RegExp) => place.getByText(text).first().waitFor();

/** Fills the labelled fields and presses the button that sends them. */
export async function fill(place, fields: Record<string, string>, button: string) {
  for (const [label, value] of Object.entries(fields))
    await place.getByLabel(label, { exact: true }).fill(value);
  await press(place, button);
}

/** Opens a dialog by its button, sends it, and waits for it to close. */
export async function fillDialog(page: Page, opener: string, fields: Record<string, string>, button: string) {
  await press(page, opener);
  await fill(page.getByRole('dialog'), fields, button);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** Sends a GraphQL operation with the page's cookies, and returns its one field. */
export async function ask(page: Page, query: string, variables?: object) {
  const { data, errors } = await (await page.request.post('/graphql', { data: { query, variables } })).json();
  expect(errors).toBeUndefined();
  return Object.values(data)[0];
}

/** A signed-in person, for tests that are not about signing up. */
export async function signedUp(site, name: string): Promise<Page> {
  const page = await site.newPage();
  const data = { name, email: emailOf(name), password: PASSWORD };
  expect(
    (await page.request.post('/api/auth/sign-up/email', { data, headers: { origin: site.url } })).ok(),
  ).toBe(true);
  return page;
}
