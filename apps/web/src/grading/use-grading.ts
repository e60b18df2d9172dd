import { useApolloClient } from '@apollo/client/react';
import { useRef, useState } from 'react';
import { useViewer } from '../account/viewer.tsx';
import type { FeedbackFragment, StepStatus } from '../generated/graphql.ts';
import { isConflict } from './conflict.ts';
import { GRADE, OVERRIDE, RETURN, SUBMISSION } from './operations.ts';

/**
 * An instructor's changes to one submission. Each names the grade that its author knew of, so a colleague's
 * grade that has arrived since, even one that the page already shows, is refused once and not replaced unseen.
 */
export function useGrading({ id, grades }: FeedbackFragment) {
  const client = useApolloClient();
  const viewer = useViewer();
  const [known, setKnown] = useState(grades[0]?.id);
  const knownAt = grades.findIndex((grade) => grade.id === known);
  const unseen = grades
    .slice(0, knownAt < 0 ? undefined : knownAt)
    .find(({ grader }) => grader && grader.id !== viewer.id);
  /** The change under way, which gives the id of its grade. Keys may come faster than answers. */
  const pending = useRef<Promise<string | undefined>>(null);

  function change(send: (replaces?: string) => Promise<FeedbackFragment>): Promise<unknown> {
    const before = pending.current ?? Promise.resolve(unseen ? known : grades[0]?.id);
    const own = before.then(send).then(({ grades: [latest] }) => {
      setKnown(latest?.id);
      return latest?.id;
    });
    pending.current = own;
    return own
      .catch(async (error: unknown) => {
        if (isConflict(error)) {
          const { data } = await client.query({
            query: SUBMISSION,
            variables: { id },
            fetchPolicy: 'network-only',
          });
          setKnown(data?.submission?.grades[0]?.id);
        }
        throw error;
      })
      .finally(() => {
        if (pending.current === own) pending.current = null;
      });
  }

  return {
    unseen,
    acknowledge: () => setKnown(grades[0]?.id),
    /** With no score, the checker's is accepted. */
    give: (score?: number) =>
      change(async (replaces) => {
        const { data } = await client.mutate({ mutation: GRADE, variables: { id, score, replaces } });
        return data!.gradeSubmission;
      }),
    rule: (step: string, status: StepStatus | null) =>
      change(async (replaces) => {
        const { data } = await client.mutate({
          mutation: OVERRIDE,
          variables: { id, step, status, replaces },
        });
        return data!.overrideStep;
      }),
    sendBack: (until: string) =>
      change(async (replaces) => {
        const { data } = await client.mutate({ mutation: RETURN, variables: { id, until, replaces } });
        return data!.returnSubmission;
      }),
  };
}

export type Grading = ReturnType<typeof useGrading>;
