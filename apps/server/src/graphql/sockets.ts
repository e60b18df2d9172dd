import { LOCALES } from '@sintez/core/derivation';
import {
  GraphQLError,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import type { WebSocketServer } from 'ws';
import type { Services } from '../services.ts';
import type { ContextOf } from './context.ts';
import { depthLimit, PARSE_OPTIONS } from './depth-limit.ts';
import { graphqlError } from './errors.ts';

const withCode = (code: string, { message, source, positions }: GraphQLError) =>
  new GraphQLError(message, { source, positions, extensions: { code } });

/** The graphql-ws protocol. A browser cannot set a socket's headers, so `connectionParams` stands in for them. */
export function serveGraphqlSockets(
  sockets: WebSocketServer,
  { log }: Services,
  schema: GraphQLSchema,
  contextOf: ContextOf,
): void {
  useServer(
    {
      async onSubscribe({ connectionParams = {}, extra }, _id, { query, operationName, variables }) {
        let document: DocumentNode;
        try {
          document = parse(query, PARSE_OPTIONS);
        } catch (error) {
          return [withCode('GRAPHQL_PARSE_FAILED', error as GraphQLError)];
        }
        const faults = validate(schema, document, [...specifiedRules, depthLimit]);
        if (faults.length) return faults.map((fault) => withCode('GRAPHQL_VALIDATION_FAILED', fault));

        const { authorization } = connectionParams;
        const headers = {
          ...extra.request.headers,
          ...(typeof authorization === 'string' && { authorization }),
        };
        const locale = LOCALES.find((known) => known === connectionParams.locale) ?? 'en';
        try {
          const contextValue = await contextOf({ headers }, locale);
          return { schema, document, operationName, variableValues: variables, contextValue };
        } catch (error) {
          return [graphqlError(error, locale, log)];
        }
      },
    },
    sockets,
  );
}
