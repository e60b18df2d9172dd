import type { Transaction } from '../database/client.ts';

const DAY = 86_400_000;
const KEEP_ALL_DAYS = 2;
const KEEP_DAILY_DAYS = 30;

/** Of the automatic versions of one period, only the last stays. Recent ones have no period. */
function periodOf(createdAt: Date, now: number): string | undefined {
  const age = (now - createdAt.getTime()) / DAY;
  const day = Math.floor(createdAt.getTime() / DAY);
  if (age <= KEEP_ALL_DAYS) return undefined;
  return age <= KEEP_DAILY_DAYS ? `day ${day}` : `week ${Math.floor(day / 7)}`;
}

/** The first version and named ones always stay. The authors of one that goes pass to the next that stays. */
export async function thinVersions(tx: Transaction, documentId: string): Promise<void> {
  const versions = await tx.documentVersion.findMany({
    where: { documentId },
    orderBy: { id: 'asc' },
    omit: { snapshot: true },
  });
  const now = Date.now();
  const gone: string[] = [];
  let inherited: string[] = [];
  for (const [at, { id, name, createdAt, authorNames }] of versions.entries()) {
    const [period, next] = [periodOf(createdAt, now), versions[at + 1]];
    const authors = [...new Set([...inherited, ...authorNames])];
    const goes = at > 0 && !name && period && next && periodOf(next.createdAt, now) === period;
    if (goes) gone.push(id);
    else if (inherited.length)
      await tx.documentVersion.updateMany({ where: { id }, data: { authorNames: authors } });
    inherited = goes ? authors : [];
  }
  if (gone.length) await tx.documentVersion.deleteMany({ where: { id: { in: gone }, name: null } });
}
