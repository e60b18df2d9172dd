import { graphql } from '../../generated/gql.ts';

export const LATEST_SYNTHESIS = graphql(`
  subscription LatestSynthesis($documentId: ID!) {
    latestSynthesisChanged(documentId: $documentId) {
      id
      status
      progress
      proven
      error
      target {
        basis
        singlePhase
      }
      truthTable {
        inputs
        outputs {
          name
          table
        }
      }
      circuit {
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
    }
  }
`);

export const SYNTHESIZE = graphql(`
  mutation Synthesize($documentId: ID!, $singlePhase: Boolean!) {
    synthesize(documentId: $documentId, target: { singlePhase: $singlePhase }) {
      id
    }
  }
`);

export const CANCEL_SYNTHESIS = graphql(`
  mutation CancelSynthesis($id: ID!) {
    cancelSynthesis(id: $id) {
      id
    }
  }
`);
