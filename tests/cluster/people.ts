import { PrismaPg } from '@prisma/adapter-pg';
import { issueTokenByEmail } from '../../apps/server/src/accounts/tokens.ts';
import { PrismaClient } from '../../apps/server/src/generated/prisma/client.ts';
import { graphqlAt } from '../support/graphql.ts';

/** A server in other processes, as the helpers of the API tests expect one. */
export function reachedAt(url: string, databaseUrl: string) {
  const adapter = new PrismaPg(
    { connectionString: databaseUrl, max: 2 },
    { onPoolError() {}, onConnectionError() {} },
  );
  const prisma = new PrismaClient({ adapter });
  let accounts = 0;
  return {
    url,
    services: { prisma },
    async signUp(email = `student${++accounts}@example.test`) {
      const token = await issueTokenByEmail(prisma, email);
      const { id } = await prisma.user.findUniqueOrThrow({ where: { email } });
      return { id, email, token };
    },
    graphql: (token, query, variables) => graphqlAt(url, token, query, variables),
    stop: () => prisma.$disconnect(),
  };
}
