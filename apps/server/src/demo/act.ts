import type { Locale } from '@sintez/core/derivation';
import { graphql } from 'graphql';
import type { User } from '../generated/prisma/client.ts';
import { contextFactory } from '../graphql/context.ts';
import { loadSchema } from '../graphql/schema.ts';
import type { Services } from '../services.ts';

/** Runs a mutation as a user, through the same policy and resolvers as a request. Gives a field of its result, by default the id. */
export type Act = (
  user: User,
  mutation: string,
  args: Record<string, unknown>,
  field?: string,
) => Promise<string>;

export function actorOn(services: Services, locale: Locale): Act {
  const schema = loadSchema();
  return async (user, mutation, variableValues, field = 'id') => {
    const mutations = schema.getMutationType()!.getFields();
    const args = mutations[mutation]!.args.filter(({ name }) => name in variableValues);
    const declared = args.map(({ name, type }) => `$${name}: ${String(type)}`);
    const passed = args.map(({ name }) => `${name}: $${name}`);
    const { data, errors } = await graphql({
      schema,
      source: `mutation(${declared.join()}) { result: ${mutation}(${passed.join()}) { ${field} } }`,
      variableValues,
      contextValue: await contextFactory(services, async () => user)({ headers: {} }, locale),
    });
    if (errors) throw errors[0]!;
    return (data!.result as Record<string, string>)[field]!;
  };
}
