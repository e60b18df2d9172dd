import type { PrismaClient } from '../generated/prisma/client.ts';

const noted = new WeakMap<object, Set<number>>();

/** Notes whose replicas an edit came from, once for each connection. Whoever sends a replica's edit first is its author. */
export async function noteReplicas(
  prisma: PrismaClient,
  connection: object,
  edit: { documentId: string; userId: string; replicas: number[] },
) {
  const { documentId, userId, replicas } = edit;
  const known = noted.get(connection) ?? new Set<number>();
  const fresh = replicas.filter((client) => !known.has(client));
  if (!fresh.length) return;
  noted.set(connection, new Set([...known, ...fresh]));
  await prisma.documentReplica.createMany({
    data: fresh.map((client) => ({ documentId, client, userId })),
    skipDuplicates: true,
  });
}
