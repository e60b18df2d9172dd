import type { BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from './chromium.ts';
import { createDatabase } from './database.ts';
import { graphqlAt } from './graphql.ts';
import { startProcess } from './process.ts';

/** A page whose `goto` and `reload` return only once its buttons work. */
function waitingForScripts(page: Page): Page {
  for (const name of ['goto', 'reload'] as const) {
    const load = page[name].bind(page);
    page[name] = async (...args) => {
      const response = await load(...args);
      if (response?.ok()) await page.locator('html[data-ready]').waitFor({ state: 'attached' });
      return response;
    };
  }
  return page;
}

/** A server that is running already, such as that of `npm run dev`: quicker to try a test on, but it cannot restart. */
function runningAt(url: string) {
  const refuse = () => Promise.reject(new Error('This test needs a server of its own.'));
  return { url, token: refuse, start: refuse, stop: async (_signal?: NodeJS.Signals) => {} };
}

/** The production build on a new database, or the server at SINTEZ_TEST_URL, and a Chromium to use it. */
export async function startBrowserTest() {
  const databaseUrl = await createDatabase();
  const { SINTEZ_TEST_URL } = process.env;
  const server = SINTEZ_TEST_URL
    ? runningAt(SINTEZ_TEST_URL)
    : await startProcess({ DATABASE_URL: databaseUrl });
  const browser = await launchChromium().catch(async (error) => {
    await server.stop();
    throw error;
  });
  /** Uncaught errors of any page, breaches of its content security policy, and requests to any other host. A test expects none. */
  const problems: string[] = [];

  return {
    url: server.url,
    databaseUrl,
    problems,
    token: server.token,
    graphql: (token: string | undefined, query: string, variables?: object) =>
      graphqlAt(server.url, token, query, variables),
    /** One more person, with their own cookies and storage. */
    async newPage(options: BrowserContextOptions = {}) {
      const viewport = { width: 1440, height: 900 };
      const context = await browser.newContext({
        baseURL: server.url,
        locale: 'en-US',
        viewport,
        ...options,
      });
      // The limit only ends a test that hangs, so it leaves room for a slow machine.
      context.setDefaultTimeout(90_000);
      context.on('weberror', (event) => problems.push(String(event.error())));
      // A refusal that a script catches shows only as this event, and one inside a worker only in the console.
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
          console.error(
            `Content Security Policy: ${effectiveDirective} refused ${blockedURI} in ${sourceFile}`,
          ),
        ),
      );
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) problems.push(message.text());
      });
      context.on('request', (request) => {
        if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url))
          problems.push(request.url());
      });
      return waitingForScripts(await context.newPage());
    },
    async restart(signal?: NodeJS.Signals) {
      await server.stop(signal);
      await server.start();
    },
    async stop() {
      await browser.close();
      await server.stop();
    },
  };
}
