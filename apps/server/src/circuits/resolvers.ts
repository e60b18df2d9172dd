import { MAX_LABEL_LENGTH } from '@sintez/core/diagram';
import { kindOf } from '@sintez/documents';
import { addDocument } from '../documents/create.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';

/** A name in a file may be anything, and is no reason to refuse the file. */
const titleOf = (name: string) =>
  [...name.replace(/[\s\p{Cc}]+/gu, ' ').trim()].slice(0, MAX_LABEL_LENGTH).join('') || '—';

export const circuitResolvers: Resolvers = {
  Mutation: {
    async importCircuit(_, { projectId, fileName, text, siblings }, context) {
      const { prisma, policy, compute, events, liveDocuments } = context;
      await policy.require('edit', 'project', projectId);
      const { circuits, warnings } = await compute('importCircuit', {
        fileName,
        text,
        siblings: siblings ?? [],
      });
      const documents = await prisma.$transaction(async (tx) => {
        // The circuits refer to each other, so all need their ids before any has its content.
        const rows = [];
        for (const { title } of circuits)
          rows.push(
            await tx.document.create({ data: { projectId, kind: 'CIRCUIT', title: titleOf(title) } }),
          );
        const ids = new Map(rows.map(({ id }, at) => [circuits[at]!.key, id]));
        for (const { key, snapshot } of circuits) {
          const parts = snapshot.parts.map((part) =>
            part.kind === 'subcircuit'
              ? { ...part, document: ids.get(part.document) ?? part.document }
              : part,
          );
          await liveDocuments.seed(
            tx,
            ids.get(key)!,
            (doc) => kindOf('CIRCUIT').seed(doc, { ...snapshot, parts }),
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
