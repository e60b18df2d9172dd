import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { Router } from 'express';
import type { GraphQLSchema } from 'graphql';
import type { Services } from '../services.ts';
import { admit } from './admit.ts';
import type { Context, ContextOf } from './context.ts';

/** An answer that the meter cut short is replaced by the reason. */
const metered: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async willSendResponse({ contextValue, response }) {
      const singleResult = contextValue.meter.settle();
      if (singleResult) response.body = { kind: 'single', singleResult };
    },
  }),
};

export async function startGraphqlHttp(services: Services, schema: GraphQLSchema, contextOf: ContextOf) {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: services.log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    plugins: [
      metered,
      // Each of these would call another host.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const answer = expressMiddleware(apollo, { context: async ({ res }) => res.locals.context as Context });

  return {
    router: Router().all('/graphql', admit(services, schema, contextOf), answer),
    stop: () => apollo.stop(),
  };
}
