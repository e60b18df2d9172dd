import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { SetContextLink } from '@apollo/client/link/context';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { createCache } from './cache.ts';

const MAX_RETRY_DELAY = 5000;

/** Read at each request, so that a change of language needs no new client. */
const language = () => document.documentElement.lang;

export function createSocketClient() {
  return createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    connectionParams: () => ({ locale: language() }),
    // An open page outlives a restart of the server, however long that takes.
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) =>
      new Promise((resolve) =>
        setTimeout(resolve, Math.min(500 * 2 ** retries, MAX_RETRY_DELAY) * (0.5 + Math.random())),
      ),
  });
}

export function createApolloClient() {
  const http = new SetContextLink(() => ({ headers: { 'accept-language': language() } })).concat(
    new HttpLink({ uri: '/graphql' }),
  );
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === 'subscription',
      new GraphQLWsLink(createSocketClient()),
      http,
    ),
    cache: createCache(),
  });
}
