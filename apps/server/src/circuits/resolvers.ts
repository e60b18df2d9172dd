import { MAX_LABEL_LENGTH } from '@sintez/core/diagram';
import { kindOf } from '@sintez/documents';
import { addDocument } from '../documents/create.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { repoint } from '../project-files/repoint.ts';

/** A name in a file may be anything, and is no reason to refuse the file. */
const titleOf = (name: string) =>
  [...name.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, MAX_LABEL_LENGTH).join('') || '—';

export const circuitResolvers: Resolvers = {
  Mutation: {
    async importFile(_, { projectId, fileName, text, siblings }, context) {
      const { prisma, policy, compute, events, liveDocuments } = context;
      await policy.require('edit', 'project', projectId);
      const { drawings, warnings } = await compute('importFile', {
        fileName,
        text,
        siblings: siblings ?? [],
      });
      for (const { snapshot } of drawings) await policy.requireKind(projectId, snapshot.kind);
      const documents = await prisma.$transaction(async (tx) => {
        // The circuits refer to each other, so all need their ids before any has its content.
        const rows = [];
        for (const { title, snapshot } of drawings)
          rows.push(
            await tx.document.create({ data: { projectId, kind: snapshot.kind, title: titleOf(title) } }),
          );
        const ids = new Map(rows.map(({ id }, at) => [drawings[at]!.key, id]));
        for (const { key, snapshot } of drawings) {
          const content = repoint(snapshot, ids, (name) => name);
          await liveDocuments.seed(
            tx,
            ids.get(key)!,
            (doc) => kindOf(content.kind).seed(doc, content),
            policy.user.name,
          );
        }
        return rows;
      });
      await events.publish('project', projectId);
      return { document: documents[0]!, documents, warnings };
    },

    async openCircuit(_, { projectId, circuit, ...typed }, context) {
      const { prisma, policy, compute, events } = context;
      await policy.require('edit', 'project', projectId);
      await policy.requireSolver(projectId);
      const title = line(typed.title, fieldNames.title());
      const snapshot = await compute('openCircuit', circuit);
      const document = await prisma.$transaction((tx) =>
        addDocument(context, tx, { projectId, title, snapshot }),
      );
      await events.publish('project', projectId);
      return document;
    },
  },
};
