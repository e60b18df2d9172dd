import { graphql } from '../../generated/gql.ts';

graphql(`
  fragment ShownThread on Thread {
    id
    partId
    partName
    pin
    resolvedAt
    canResolve
    comments {
      id
      author {
        id
        name
      }
      authorName
      body
      createdAt
      editedAt
    }
  }
`);

export const THREADS = graphql(`
  subscription DocumentThreads($documentId: ID!, $resolved: Boolean!, $first: Int!, $after: String) {
    threadsChanged(documentId: $documentId) {
      threads(resolved: $resolved, first: $first, after: $after) {
        nodes {
          ...ShownThread
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export const ONE_THREAD = graphql(`
  subscription DocumentThread($documentId: ID!, $id: ID!) {
    threadsChanged(documentId: $documentId) {
      thread(id: $id) {
        ...ShownThread
      }
    }
  }
`);

export const START_THREAD = graphql(`
  mutation StartThread($documentId: ID!, $body: String!, $pin: JSON, $partId: ID, $partName: String) {
    startThread(documentId: $documentId, body: $body, pin: $pin, partId: $partId, partName: $partName) {
      id
    }
  }
`);

export const REPLY = graphql(`
  mutation ReplyToThread($threadId: ID!, $body: String!) {
    replyToThread(threadId: $threadId, body: $body) {
      id
    }
  }
`);

export const EDIT_COMMENT = graphql(`
  mutation EditThreadComment($id: ID!, $body: String!) {
    editThreadComment(id: $id, body: $body) {
      id
    }
  }
`);

export const DELETE_COMMENT = graphql(`
  mutation DeleteThreadComment($id: ID!) {
    deleteThreadComment(id: $id)
  }
`);

export const RESOLVE = graphql(`
  mutation ResolveThread($id: ID!) {
    resolveThread(id: $id) {
      id
    }
  }
`);

export const REOPEN = graphql(`
  mutation ReopenThread($id: ID!) {
    reopenThread(id: $id) {
      id
    }
  }
`);
