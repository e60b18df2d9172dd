import { graphql } from '../../generated/gql.ts';

graphql(`
  fragment TargetParts on Target {
    basis
    singlePhase
    fanIn
    fanOut
    goal
  }
`);

graphql(`
  fragment CircuitParts on Circuit {
    inputs
    outputs {
      name
      signal
    }
    gates {
      id
      type
      inputs
    }
    cost
    delay
  }
`);

graphql(`
  fragment TruthTableParts on TruthTable {
    inputs
    outputs {
      name
      table
    }
  }
`);

graphql(`
  fragment Search on Synthesis {
    id
    status
    progress
    proven
    error
    effort
    target {
      ...TargetParts
    }
    truthTable {
      ...TruthTableParts
    }
    circuit {
      ...CircuitParts
    }
  }
`);

export const LATEST_SYNTHESIS = graphql(`
  subscription LatestSynthesis($documentId: ID!) {
    latestSynthesisChanged(documentId: $documentId) {
      ...Search
    }
  }
`);

export const OWN_SYNTHESIS = graphql(`
  subscription OwnSynthesis($id: ID!) {
    jobChanged(id: $id) {
      __typename
      ...Search
    }
  }
`);

export const SYNTHESIZE = graphql(`
  mutation Synthesize($documentId: ID!, $target: TargetInput!, $effort: Float!) {
    synthesize(documentId: $documentId, target: $target, effort: $effort) {
      ...Search
    }
  }
`);
