import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { follow, press, shown, signedUp } from './people.ts';

let site;
beforeAll(async () => {
  site = await startBrowserTest();
});
afterAll(() => site?.stop());

test('a student reads a microprogram of the gallery and opens a copy', async () => {
  const page = await signedUp(site, 'Student A');
  await page.goto('/');
  await follow(page, 'Division without restoring');
  await shown(page, 'a negative remainder is not restored');
  await page
    .getByRole('heading', { name: /operational unit/i })
    .first()
    .waitFor();
  await press(page, 'Open a copy: Division without restoring');
  await page.waitForURL(/documents/);
  await expect.poll(() => page.locator('.cm-content').textContent()).toContain('I1 = Q × I2 + R');
  expect(site.problems).toEqual([]);
});
