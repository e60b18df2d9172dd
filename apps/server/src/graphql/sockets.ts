import { LOCALES, plainText, type Locale } from '@sintez/core/derivation';
import { GraphQLError, validate, type GraphQLSchema } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import type { WebSocket, WebSocketServer } from 'ws';
import { messageRate } from '../http/message-rate.ts';
import type { Services } from '../services.ts';
import { oncePer } from './batch.ts';
import type { Context, ContextOf } from './context.ts';
import { graphqlError, Refusal } from './errors.ts';
import { limitMessages } from './messages.ts';
import { COSTS } from './meter.ts';
import { parseWithinLimits } from './operation-limits.ts';

export const SOCKET_LIMITS = { messages: { perSecond: 50, burst: 300 }, operations: 100, ofAccount: 50 };

/** The protocol's client connects again after this code. */
const TRY_AGAIN_LATER = 1013;

const withCode = (code: string, { message, source, positions }: GraphQLError) =>
  new GraphQLError(message, { source, positions, extensions: { code } });

const localeIn = (params?: Record<string, unknown>): Locale =>
  LOCALES.find((known) => known === params?.locale) ?? 'en';

function limitMessageRate(socket: WebSocket, locale: () => Locale): void {
  const isWithinRate = messageRate(SOCKET_LIMITS.messages);
  socket.on('message', () => {
    if (isWithinRate()) return;
    // A socket goes on delivering messages until the other side agrees to close.
    socket.removeAllListeners('message');
    socket.close(TRY_AGAIN_LATER, plainText(limitMessages.messageRate(SOCKET_LIMITS.messages), locale()));
    setTimeout(() => socket.terminate(), 1000).unref();
  });
}

/** Counts a socket as its account's from its first operation until it closes. */
function socketCounter(): (userId: string, socket: WebSocket) => void {
  const sockets = new Map<string, Set<WebSocket>>();
  return (userId, socket) => {
    if (socket.readyState !== socket.OPEN) return;
    const own = oncePer(sockets, userId, () => new Set<WebSocket>());
    if (own.has(socket)) return;
    const most = SOCKET_LIMITS.ofAccount;
    if (own.size >= most) throw new Refusal('RATE_LIMITED', limitMessages.sockets({ most }));
    own.add(socket);
    socket.once('close', () => own.delete(socket) && !own.size && sockets.delete(userId));
  };
}

/** The graphql-ws protocol. A browser cannot set a socket's headers, so `connectionParams` stands in for them. */
export function serveGraphqlSockets(
  sockets: WebSocketServer,
  { log }: Services,
  schema: GraphQLSchema,
  contextOf: ContextOf,
): void {
  const countSocket = socketCounter();
  const locales = new WeakMap<WebSocket, Locale>();
  sockets.on('connection', (socket) => limitMessageRate(socket, () => locales.get(socket) ?? 'en'));
  useServer(
    {
      onConnect: ({ connectionParams, extra }) => void locales.set(extra.socket, localeIn(connectionParams)),

      async onSubscribe(
        { connectionParams, subscriptions, extra },
        _id,
        { query, operationName, variables },
      ) {
        const authorization = connectionParams?.authorization;
        const headers = {
          ...extra.request.headers,
          ...(typeof authorization === 'string' && { authorization }),
        };
        const locale = localeIn(connectionParams);
        try {
          const most = SOCKET_LIMITS.operations;
          if (Object.keys(subscriptions).length > most)
            throw new Refusal('RATE_LIMITED', limitMessages.operations({ most }));
          const contextValue = await contextOf({ headers }, locale);
          if (contextValue.viewer) countSocket(contextValue.viewer.id, extra.socket);
          contextValue.meter.charge(COSTS.request + query.length * COSTS.byte);
          const document = parseWithinLimits(schema, query, variables ?? {});
          const faults = validate(schema, document);
          if (faults.length) return faults.map((fault) => withCode('GRAPHQL_VALIDATION_FAILED', fault));
          return { schema, document, operationName, variableValues: variables, contextValue };
        } catch (error) {
          if (error instanceof GraphQLError) return [withCode('GRAPHQL_PARSE_FAILED', error)];
          return [graphqlError(error, locale, log)];
        }
      },

      onNext(_socket, _id, _payload, { contextValue }) {
        const { meter } = contextValue as Context;
        // Each event checks the credentials and the policy anew, which no field has paid for.
        meter.add(COSTS.lookup);
        return meter.settle();
      },
    },
    sockets,
  );
}
