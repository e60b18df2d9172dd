import { graphql } from '../../generated/gql.ts';

// Progress carries figures only. A cover or a circuit may be megabytes, and is fetched when it is asked for.

export const LATEST_COVER = graphql(`
  subscription LatestCover($documentId: ID!) {
    latest: latestCoverSearchChanged(documentId: $documentId) {
      id
      status
      progress
      error
      exact
      effort
      proven
      lowerBound
      size {
        cubes
        literals
      }
    }
  }
`);

export const LATEST_CIRCUIT = graphql(`
  subscription LatestCircuit($documentId: ID!) {
    latest: latestSynthesisChanged(documentId: $documentId) {
      id
      status
      progress
      error
      effort
      proven
      target {
        ...TargetParts
      }
      circuit {
        gateCount
        cost
        delay
      }
    }
  }
`);

export const FIND_COVER = graphql(`
  mutation FindCover($documentId: ID!, $exact: Boolean!, $effort: Float!) {
    minimizeShared(documentId: $documentId, exact: $exact, effort: $effort) {
      id
    }
  }
`);

export const FIND_CIRCUIT = graphql(`
  mutation FindCircuit($documentId: ID!, $target: TargetInput!, $effort: Float!) {
    synthesize(documentId: $documentId, target: $target, effort: $effort) {
      id
    }
  }
`);

export const IS_CURRENT = graphql(`
  query IsSearchCurrent($id: ID!) {
    job(id: $id) {
      id
      ... on CoverSearch {
        current
      }
      ... on Synthesis {
        current
      }
    }
  }
`);

export const FOUND_COVER = graphql(`
  query FoundCover($id: ID!) {
    job(id: $id) {
      id
      ... on CoverSearch {
        pla
      }
    }
  }
`);

export const FOUND_CIRCUIT = graphql(`
  query FoundCircuit($id: ID!) {
    synthesis(id: $id) {
      id
      circuit {
        ...CircuitParts
      }
    }
  }
`);
