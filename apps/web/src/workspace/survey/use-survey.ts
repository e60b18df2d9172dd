import { useApolloClient, useSubscription } from '@apollo/client/react';
import type { Target } from '@sintez/core/circuit';
import { useErrorText } from '../../api/use-error-text.ts';
import { graphql } from '../../generated/gql.ts';
import { CANCEL_JOB, isUnderWay } from '../jobs/job.ts';
import { circuitFrom, specKey, targetFrom } from '../synthesis/from-api.ts';
import { targetKey } from '../synthesis/settings.ts';
import type { Subject } from '../synthesis/use-synthesis.ts';

const LATEST_SURVEY = graphql(`
  subscription LatestSurvey($documentId: ID!) {
    latestSurveyChanged(documentId: $documentId) {
      id
      status
      progress
      error
      truthTable {
        ...TruthTableParts
      }
      results {
        target {
          ...TargetParts
        }
        circuit {
          ...CircuitParts
        }
      }
      derivation {
        json
      }
    }
  }
`);

const SURVEY = graphql(`
  mutation StartSurvey($documentId: ID!) {
    survey(documentId: $documentId) {
      id
    }
  }
`);

export type Survey = ReturnType<typeof useSurvey>;

/** The team's search in all bases. That of an earlier version of the function is not shown. */
export function useSurvey({ documentId, spec }: Subject) {
  const client = useApolloClient();
  const errorText = useErrorText();
  const { data, error } = useSubscription(LATEST_SURVEY, {
    variables: { documentId },
    fetchPolicy: 'no-cache',
  });
  const latest = data?.latestSurveyChanged;
  const current = latest && specKey(latest.truthTable) === specKey(spec) ? latest : undefined;

  async function start(): Promise<void> {
    if (latest && isUnderWay(latest) && !current)
      await client.mutate({ mutation: CANCEL_JOB, variables: { id: latest.id } });
    await client.mutate({ mutation: SURVEY, variables: { documentId } });
  }

  function circuitOf(target: Target) {
    const result = current?.results?.find(
      (found) => targetKey(targetFrom(found.target)) === targetKey(target),
    );
    return result && circuitFrom(result.circuit);
  }

  return { current, failure: error ? errorText(error) : current?.error, start, circuitOf };
}
