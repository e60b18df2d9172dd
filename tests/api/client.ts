import { readFileSync } from 'node:fs';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { ask } from '../support/graphql.ts';
import { startTestServer } from '../support/server.ts';

export const example = (name) =>
  readFileSync(new URL(`../../graphql/examples/${name}.graphql`, import.meta.url), 'utf8');

/** A server for the file's tests. */
export function useServer() {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startTestServer()));
  afterAll(() => server.stop());
  return server;
}

export const codeOf = ({ errors }) => errors?.[0].extensions.code;

export async function post(server, path, body, headers = {}) {
  const response = await fetch(server.url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  const [setCookie] = response.headers.getSetCookie();
  return { status: response.status, setCookie, cookie: setCookie?.split(';')[0], ...(await response.json()) };
}

/** Collects a subscription's results until the test ends. */
export function subscribe(server, { token, cookie, locale }, query, variables) {
  const client = createClient({
    url: `${server.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers: cookie ? { cookie } : {} });
      }
    },
    connectionParams: { locale, ...(token && { authorization: `Bearer ${token}` }) },
    retryAttempts: 0,
  });
  onTestFinished(() => client.dispose());
  const feed = { results: [], ended: false, last: () => Object.values(feed.results.at(-1)?.data ?? {})[0] };
  client.subscribe(
    { query, variables },
    {
      next: (result) => feed.results.push(result),
      error: (errors) => (feed.results.push({ errors }), (feed.ended = true)),
      complete: () => (feed.ended = true),
    },
  );
  return feed;
}

export async function account(server, role = 'STUDENT') {
  const user = await server.signUp();
  await server.services.prisma.user.update({ where: { id: user.id }, data: { role } });
  return {
    ...user,
    name: user.email.split('@')[0],
    ask: (query, variables) => ask(server.url, user.token, query, variables),
    refusal: async (query, variables) => codeOf(await server.graphql(user.token, query, variables)),
  };
}

export async function projectOf(owner, members = [], source = 'f = x1 x2 ∨ x3') {
  const { id } = await owner.ask('mutation { createProject(name: "Project") { id } }');
  const document = await owner.ask(
    `mutation($source: String) { createDocument(projectId: "${id}", kind: FUNCTION, title: "f", source: $source) { id } }`,
    { source },
  );
  let invitation;
  for (const [member, role] of members) {
    invitation = await owner.ask(
      `mutation { createInvitation(projectId: "${id}", role: ${role}) { id token } }`,
    );
    await member.ask(`mutation { acceptInvitation(token: "${invitation.token}") { id } }`);
  }
  return { id, documentId: document.id, invitation };
}

export async function courseOf(instructor, students, colleagues = []) {
  const { id, joinCode } = await instructor.ask('mutation { createCourse(name: "Course") { id joinCode } }');
  for (const member of [...students, ...colleagues])
    await member.ask(`mutation { joinCourse(code: "${joinCode}") { id } }`);
  for (const colleague of colleagues)
    await instructor.ask(
      `mutation { setCourseRole(courseId: "${id}", userId: "${colleague.id}", role: INSTRUCTOR) { id } }`,
    );
  const assignment = await instructor.ask(
    `mutation { createAssignment(courseId: "${id}", input: { title: "Part 1" }) { id } }`,
  );
  return { id, joinCode, assignmentId: assignment.id };
}

export const submit = (student, course, project) =>
  student.ask(example('submit'), { assignmentId: course.assignmentId, projectId: project.id });
