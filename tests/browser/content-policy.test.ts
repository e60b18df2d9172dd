import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBrowserTest } from '../support/browser.ts';
import { until } from '../support/until.ts';

let site;
beforeAll(async () => void (site = await startBrowserTest()));
afterAll(() => site.stop());

// Every other browser test shows that its pages keep to the policy, since a breach is one of its `problems`.
test('a page runs its own scripts and no markup that got into it, and a breach is noticed', async () => {
  const page = await site.newPage();
  const policyOf = (response) => response.headers()['content-security-policy'];
  const [first, second] = [policyOf(await page.goto('/sign-in')), policyOf(await page.reload())];
  expect(first).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';/);
  expect(second).not.toBe(first);
  expect(await page.context().cookies()).toMatchObject([{ name: 'sintez.browser', httpOnly: true }]);
  expect(site.problems).toEqual([]);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="document.title = \'ran\'">'),
  );
  await until(() => site.problems.some((problem) => problem.includes('script-src')));
  expect(await page.title()).not.toBe('ran');

  const script = await page.locator('script[src]').first().getAttribute('src');
  expect(policyOf(await page.request.get(script))).toBe(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'",
  );
  expect(policyOf(await page.request.get('/icon.svg'))).toContain('sandbox');
});
