import { beforeAll, expect } from 'vitest';
import { openEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';
import { account, example, projectOf, useServer } from './client.ts';

/** The states a2 and a3 are equivalent. */
export const TABLE = ',a1,a2,a3\nz1,a2/w1,a1/w2,a1/w2\nz2,a3/w1,a3/w1,a2/w1\n';
export const KISS = '.i 1\n.o 1\n.r off\n0 off off 0\n1 off on 1\n0 on on 1\n1 on off 0\n';
export const LSA = 'Yн ↓1 x1↑1 (y1 y2) x2↑2 y3 ↓2 y4 Yк';

export const CREATE = `mutation($project: ID!, $kind: DocumentKind!, $source: String, $content: JSON) {
  createDocument(projectId: $project, kind: $kind, title: "Unit", source: $source, content: $content) { id } }`;

/** A server with a project, whose owner writes and whose viewer reads. */
export function useTeam() {
  const server = useServer();
  const team = {
    server,
    create: async (kind, given, project = team.project.id) =>
      (
        await team.owner.ask(CREATE, {
          project,
          kind,
          [typeof given === 'string' ? 'source' : 'content']: given,
        })
      ).id,
    read: (id, fields) => team.viewer.ask(`{ document(id: "${id}") { ${fields} } }`),
    answer: (id, fields) => server.graphql(team.viewer.token, `{ document(id: "${id}") { ${fields} } }`),
    async edit(id, change) {
      const editor = await openEditor(server.url, team.owner.token, id);
      change(editor.provider.document);
      await editor.saved();
    },
    finished: (id, fields = '', person = team.viewer) =>
      until(async () => {
        const job = await person.ask(`{ job(id: "${id}") { status error finishedAt ${fields} } }`);
        return job.finishedAt && job;
      }, 300),
    async reportText(documentId, input, person = team.viewer) {
      const { id } = await person.ask(example('create-report'), {
        documentId,
        input: { format: 'TEX', ...input },
      });
      const { file, error } = await team.finished(id, '... on Report { file { path } }', person);
      expect(error).toBeNull();
      return (
        await fetch(server.url + file.path, { headers: { authorization: `Bearer ${person.token}` } })
      ).text();
    },
  };
  beforeAll(async () => {
    [team.owner, team.viewer] = [await account(server), await account(server)];
    team.project = await projectOf(team.owner, [[team.viewer, 'VIEWER']]);
  });
  return team;
}
