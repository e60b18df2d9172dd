import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { json, Router, type RequestHandler } from 'express';
import type { GraphQLSchema } from 'graphql';
import { isAllowedOrigin } from '../http/origin.ts';
import type { Services } from '../services.ts';
import { localeOf, type Context, type ContextOf } from './context.ts';
import { depthLimit, PARSE_OPTIONS } from './depth-limit.ts';
import { graphqlError, Refusal } from './errors.ts';
import { apiMessages } from './messages.ts';

/** Room for the longest source that a document may start with, in any alphabet. */
const MAX_BODY = '8mb';

export async function startGraphqlHttp(
  { config, log }: Services,
  schema: GraphQLSchema,
  contextOf: ContextOf,
) {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    parseOptions: PARSE_OPTIONS,
    validationRules: [depthLimit],
    // Each of these would call another host.
    plugins: [
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const admit: RequestHandler = (request, response, next) => {
    const isVisit = request.method === 'GET' && request.accepts('json', 'html') === 'html';
    if (isVisit) return response.redirect('/explorer');
    // Apollo refuses the requests that a form can send. This refuses those of other sites' scripts.
    if (isAllowedOrigin(request.headers, config)) return next();
    const refusal = new Refusal('FORBIDDEN', apiMessages.foreignOrigin());
    response.status(403).json({ errors: [graphqlError(refusal, localeOf(request), log)] });
  };

  const answer = expressMiddleware(apollo, {
    context({ req, res }) {
      const locale = localeOf(req);
      const setCookies = (cookies: string[]) => void res.append('set-cookie', cookies);
      return contextOf({ headers: req.headers, setCookies }, locale).catch((error: unknown) => {
        throw graphqlError(error, locale, log);
      });
    },
  });

  return {
    router: Router().all('/graphql', admit, json({ limit: MAX_BODY }), answer),
    stop: () => apollo.stop(),
  };
}
