import { expect, it } from 'vitest';
import { countAttempt, LIMITS } from '../../apps/server/src/accounts/rate-limit.ts';
import { account, codeOf, courseOf, post, useServer } from '../api/client.ts';

/** Hashing is slow, so a whole lab is for `SINTEZ_LAB=300`. */
const LAB = Number(process.env.SINTEZ_LAB ?? 3);

const server = useServer();
const password = 'correct horse';
let browsers = 0;

/** A browser that has opened a page, and keeps its cookies. */
function newBrowser() {
  const name = String(++browsers).padStart(22, 'b');
  const cookies = new Map([['sintez.browser', name]]);
  const cookie = () => [...cookies].map((pair) => pair.join('=')).join('; ');
  async function auth(path, who, typed = password) {
    const response = await fetch(`${server.url}/api/auth/${path}/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie: cookie() },
      body: JSON.stringify({ name: who, email: `${who}@example.test`, password: typed }),
    });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.split(';')[0].split('='));
    return response.status;
  }
  return { name, cookie, auth };
}

/** As if all the attempts of a kind had been made. */
async function spend(kind, who, where) {
  const { prisma } = server.services;
  const before = (await prisma.rateLimit.findMany()).map(({ key }) => key);
  await countAttempt(prisma, kind, who, where);
  await prisma.rateLimit.updateMany({ where: { key: { notIn: before } }, data: { attempts: LIMITS[kind] } });
}

it('lets a lab sign up, sign in and join while a script and a browser at its address are refused', async () => {
  const prankster = newBrowser();
  await spend('address', '127.0.0.1');
  await spend('browser', prankster.name);
  expect(await prankster.auth('sign-up', 'prank')).toBe(429);
  expect((await post(server, '/api/auth/sign-in/email', { email: 'a@example.test', password })).status).toBe(
    429,
  );

  const { joinCode } = await courseOf(await account(server, 'INSTRUCTOR'), []);
  const query = `mutation { joinCourse(code: "${joinCode}") { id } }`;
  const outcomes = await Promise.all(
    Array.from({ length: LAB }, newBrowser).map(async ({ auth, cookie }, at) => [
      await auth('sign-up', `lab${at}`),
      await auth('sign-in', `lab${at}`),
      codeOf(await post(server, '/graphql', { query }, { cookie: cookie() })),
    ]),
  );
  expect(outcomes).toEqual(Array(LAB).fill([200, 200, undefined]));
});

it("stops guesses at a classmate's password without locking the classmate out", async () => {
  const [own, prankster] = [newBrowser(), newBrowser()];
  await own.auth('sign-up', 'victim');
  await spend('password', 'victim@example.test', prankster.name);
  expect(await prankster.auth('sign-in', 'victim')).toBe(429);
  expect(await newBrowser().auth('sign-in', 'victim')).toBe(200);

  // A script can pose as any number of new browsers, but not as one that the account has used.
  await spend('strangers', 'victim@example.test');
  expect(await newBrowser().auth('sign-in', 'victim')).toBe(429);
  const cookie = own.cookie().replace(own.name, newBrowser().name);
  const forged = await post(
    server,
    '/api/auth/sign-in/email',
    { email: 'victim@example.test', password },
    { cookie },
  );
  expect(forged.status).toBe(429);
  expect(await own.auth('sign-in', 'victim')).toBe(200);
});
