import { refuse } from '@sintez/core/derivation';
import { z } from 'zod';
import { apiMessages } from './messages.ts';

export const MAX_PAGE_SIZE = 500;

type Order = { id: 'asc' | 'desc' };

interface Table<Where, Row> {
  findMany(query: { where: { AND: Where[] }; orderBy: Order; take: number }): Promise<Row[]>;
  count(query: { where: Where }): Promise<number>;
}

/** One page by key, so rows that come or go between requests neither repeat nor hide others. */
export async function page<Where, Row extends { id: string }>(
  table: Table<NoInfer<Where>, Row>,
  where: Where,
  orderBy: Order,
  { first, after }: { first: number; after?: string | null },
) {
  if (first < 1 || first > MAX_PAGE_SIZE) refuse(apiMessages.pageSize({ first, most: MAX_PAGE_SIZE }));
  if (after != null && !z.uuid().safeParse(after).success) refuse(apiMessages.cursor());
  const rest = after ? [{ id: orderBy.id === 'asc' ? { gt: after } : { lt: after } } as Where] : [];
  const [rows, totalCount] = await Promise.all([
    table.findMany({ where: { AND: [where, ...rest] }, orderBy, take: first + 1 }),
    table.count({ where }),
  ]);
  const nodes = rows.slice(0, first);
  return { nodes, totalCount, pageInfo: { hasNextPage: rows.length > first, endCursor: nodes.at(-1)?.id } };
}
