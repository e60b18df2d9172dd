import { useApolloClient, useSubscription } from '@apollo/client/react';
import type { Specification } from '@sintez/core/boolean';
import { DEFAULT_TARGET } from '@sintez/core/circuit';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useErrorText } from '../../api/use-error-text.ts';
import type { SearchFragment } from '../../generated/graphql.ts';
import { CANCEL_JOB, isUnderWay } from '../jobs/job.ts';
import { specKey, targetFrom, targetInput } from './from-api.ts';
import { LATEST_SYNTHESIS, OWN_SYNTHESIS, SYNTHESIZE } from './operations.ts';
import { objectionTo, settingsOf, targetKey, targetOf, type Settings } from './settings.ts';

/** The function that a job is to work on. */
export interface Subject {
  documentId: string;
  spec: Specification;
  canEdit: boolean;
  /** The server's text is the one that `spec` was read from. */
  settled: boolean;
}

export type Synthesis = ReturnType<typeof useSynthesis>;

const PAUSE_MILLISECONDS = 800;

/** Functions of the size of coursework take seconds, and are searched unasked. */
const isSmall = ({ inputs, outputs }: Specification) => inputs.length <= 6 && outputs.length <= 6;

/** The team's latest search, and the last one started here, which a teammate's newer one does not displace. */
function useSearches(documentId: string) {
  const [started, follow] = useState<SearchFragment>();
  const team = useSubscription(LATEST_SYNTHESIS, { variables: { documentId }, fetchPolicy: 'no-cache' });
  const changed = useSubscription(OWN_SYNTHESIS, {
    variables: { id: started?.id ?? '' },
    skip: !isUnderWay(started),
    fetchPolicy: 'no-cache',
  }).data?.jobChanged;
  return {
    latest: team.data?.latestSynthesisChanged ?? undefined,
    own: changed?.__typename === 'Synthesis' && changed.id === started?.id ? changed : started,
    known: Boolean(team.data),
    error: team.error,
    follow,
  };
}

/** The search for the `chosen` settings. Whoever has chosen none follows the team's latest search. */
export function useSynthesis({ documentId, spec, canEdit, settled }: Subject, chosen?: Settings) {
  const client = useApolloClient();
  const errorText = useErrorText();
  const { latest, own, known, error, follow } = useSearches(documentId);
  const settings = chosen ?? settingsOf(latest ? targetFrom(latest.target) : DEFAULT_TARGET);
  const target = targetOf(settings);
  const effort = Number(settings.effort || 1);

  const functions = useMemo(() => specKey(spec), [spec]);
  const isOfFunctions = ({ truthTable }: SearchFragment) => !!truthTable && specKey(truthTable) === functions;
  const ofTarget = [latest, own].filter(
    (search) => search && targetKey(targetFrom(search.target)) === targetKey(target),
  );
  const fitting = ofTarget.filter((search) => search!.effort >= effort && isOfFunctions(search!));
  const current = fitting.find((search) => isUnderWay(search) || search!.status === 'DONE') ?? fitting[0];
  const request = JSON.stringify(settings) + functions;
  const [failed, setFailed] = useState<{ request: string; text: string }>();

  async function start(): Promise<void> {
    setFailed(undefined);
    // A person keeps one search in the queue, however fast the function and the settings change.
    const needless = [own, latest && !isOfFunctions(latest) ? latest : undefined];
    try {
      for (const id of new Set(needless.filter(isUnderWay).map((search) => search!.id)))
        await client.mutate({ mutation: CANCEL_JOB, variables: { id } });
      const { data } = await client.mutate({
        mutation: SYNTHESIZE,
        variables: { documentId, target: targetInput(target), effort },
        fetchPolicy: 'no-cache',
      });
      follow(data?.synthesize);
    } catch (reason) {
      setFailed({ request, text: errorText(reason) });
    }
  }

  const objection = objectionTo(target);
  const automatic = isSmall(spec);
  const due = automatic && canEdit && settled && known && !current && !objection;
  const startNow = useEffectEvent(start);
  useEffect(() => {
    if (!due) return;
    const timer = setTimeout(startNow, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [due, request]);

  const refusal =
    failed?.request === request && !isUnderWay(current) && current?.status !== 'DONE'
      ? failed.text
      : undefined;
  const failure = error ? errorText(error) : (current?.error ?? refusal);
  const earlier = ofTarget.find((search) => search!.circuit);
  return { settings, target, objection, current, earlier, automatic, failure, start };
}
