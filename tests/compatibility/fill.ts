import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { sketchOf } from '@sintez/core/sketch';
import { CIRCUIT_EXAMPLES, CONTROL_EXAMPLES, MICROPROGRAM_EXAMPLES } from '@sintez/coursework';
import {
  automatonSnapshot,
  circuitSnapshot,
  functionSnapshot,
  gsaSnapshot,
  microprogramSnapshot,
  sourceOf,
} from '@sintez/documents';
import { layOutChart, layOutSketch } from '@sintez/render';
import { WebSocket } from 'ws';
import { issueTokenByEmail } from '../../apps/server/src/accounts/tokens.ts';
import { fillDemo } from '../../apps/server/src/demo/fill.ts';
import { ask } from '../support/graphql.ts';
import { until } from '../support/until.ts';

export const OWNER = {
  name: 'Администратор 1',
  email: 'owner@example.test',
  password: 'a synthetic password',
};

/** Late enough that nothing in a stored database ever expires. */
const NEVER = new Date('2999-01-01');

function contents() {
  const subjects = CONTROL_EXAMPLES.map((example) => example.subject);
  const diagrams = CIRCUIT_EXAMPLES.map((example) => example.diagram);
  const variety = ({ parts, tests }) => new Set(parts.map(({ type }) => type)).size + 10 * tests.length;
  return [
    functionSnapshot('# Мажоритарная функция\nf = x1 x2 ∨ x1 x3'),
    circuitSnapshot(diagrams.sort((a, b) => variety(b) - variety(a))[0]),
    automatonSnapshot(layOutSketch(sketchOf(subjects.find((one) => 'machine' in one).machine))),
    gsaSnapshot(layOutChart(subjects.find((one) => 'chart' in one).chart)),
    microprogramSnapshot(MICROPROGRAM_EXAMPLES[0].source),
  ];
}

/** An edit over the socket, so that the document has a history, a deletion and a second author. */
async function editFunction(url, token, name) {
  const socket = new HocuspocusProviderWebsocket({
    url: `${url.replace('http', 'ws')}/collab`,
    WebSocketPolyfill: WebSocket,
  });
  const provider = new HocuspocusProvider({ websocketProvider: socket, name, token });
  provider.attach();
  await until(() => provider.isSynced);
  const text = sourceOf(provider.document);
  text.insert(text.length, ' ∨ x2 x33');
  text.delete(text.length - 1, 1);
  await until(() => !provider.hasUnsyncedChanges);
  provider.destroy();
  socket.destroy();
}

/** Uses a new server until every table has a row and there is a document of every kind. All accounts are synthetic. */
export async function fillEveryTable({ url, services }) {
  const { prisma } = services;
  const post = (path, body) =>
    fetch(`${url}/api/auth/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const cookie = (await post('sign-up/email', OWNER)).headers
    .getSetCookie()
    .map((one) => one.split(';')[0])
    .join('; ');
  const token = await issueTokenByEmail(prisma, OWNER.email);
  const change = (field, as = token) => ask(url, as, `mutation { ${field} }`);

  const assignments = [{ template: 'part-1', isReleased: true, stages: ['GRADED', 'RETURNED'] }];
  const { courseId, assignmentIds, instructor, students } = await fillDemo(services, {
    size: 2,
    assignments,
  });
  const teacher = await issueTokenByEmail(prisma, instructor.email);
  await change(
    `setExtension(assignmentId: "${assignmentIds[0]}", userId: "${students[0].id}", extraAttempts: 1) { id }`,
    teacher,
  );
  const submission = await prisma.submission.findFirstOrThrow();
  await change(
    `addComment(submissionId: "${submission.id}", body: "Проверьте\\tшаг 2\\n\\\\.") { id }`,
    teacher,
  );
  await change(`createResetLink(userId: "${students[0].id}") { url }`);
  await change(`blockUser(userId: "${students[1].id}") { id }`);

  const { id: projectId } = await change('createProject(name: "Все виды документов") { id }');
  await change(`createInvitation(projectId: "${projectId}") { id }`);
  const documents = { WORKSHEET: (await prisma.work.findFirstOrThrow()).worksheetId };
  const create = `mutation($kind: DocumentKind!, $title: String!, $content: JSON) {
    createDocument(projectId: "${projectId}", kind: $kind, title: $title, content: $content) { id } }`;
  for (const content of contents())
    documents[content.kind] = (
      await ask(url, token, create, { kind: content.kind, title: content.kind, content })
    ).id;

  const documentId = documents.FUNCTION;
  await change(`createVersion(documentId: "${documentId}", name: "Первая") { id }`);
  await change(`startThread(documentId: "${documentId}", body: "Не хватает терма", line: 2) { id }`);
  await editFunction(url, token, documentId);
  const synthesis = await change(`synthesize(documentId: "${documentId}", effort: 0) { id }`);
  // The report of a function would start a survey, which takes seconds.
  const gate = await change(`importFile(projectId: "${projectId}", fileName: "gate.bench",
    text: "INPUT(a)\\nINPUT(b)\\nOUTPUT(f)\\nf = NAND(a, b)") { document { id } }`);
  const report = await change(
    `createReport(documentId: "${gate.document.id}", input: { format: TEX }) { id }`,
  );
  await until(async () => !(await prisma.job.count({ where: { finishedAt: null } })), 600);
  await prisma.jobFile.updateMany({ data: { expiresAt: NEVER } });

  const tokens = { [OWNER.email]: token, [instructor.email]: teacher };
  return {
    cookie,
    token,
    tokens,
    courseId,
    projectId,
    documents,
    instructor,
    synthesisId: synthesis.id,
    reportId: report.id,
  };
}
