import type { Transaction } from '../database/client.ts';

/** Who has edited since the last version. Ask before reading the content, so that it holds all their edits. */
export async function editorsOf(database: Transaction, documentId: string) {
  const rows = await database.documentEditor.findMany({
    where: { documentId },
    include: { user: { select: { name: true } } },
    orderBy: [{ firstEditAt: 'asc' }, { userId: 'asc' }],
  });
  return {
    rows,
    names: rows.map(({ user }) => user.name),

    /** Whoever has edited again meanwhile stays, for the next version. Do it last: edits wait for the commit. */
    async forget(tx: Transaction): Promise<void> {
      if (!rows.length) return;
      // In the order in which edits lock these rows, or the two could deadlock.
      await tx.$executeRaw`select from "DocumentEditor" where "documentId" = ${documentId} order by "userId" for update`;
      const seen = rows.map(({ userId, lastEditAt }) => ({ userId, lastEditAt }));
      await tx.documentEditor.deleteMany({ where: { documentId, OR: seen } });
      await tx.documentEditor.updateMany({
        where: { documentId, userId: { in: seen.map(({ userId }) => userId) } },
        data: { firstEditAt: new Date() },
      });
    },
  };
}
