import { useApolloClient, useSubscription } from '@apollo/client/react';
import type { Specification } from '@sintez/core/boolean';
import type { Basis, Circuit, Target } from '@sintez/core/circuit';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { useErrorText } from '../../api/use-error-text.ts';
import type { LatestSynthesisSubscription } from '../../generated/graphql.ts';
import { CANCEL_SYNTHESIS, LATEST_SYNTHESIS, SYNTHESIZE } from './operations.ts';
import type { Phase } from './phase.ts';

type Synthesis = NonNullable<LatestSynthesisSubscription['latestSynthesisChanged']>;

export interface SynthesisOptions {
  documentId: string;
  spec: Specification;
  canEdit: boolean;
  /** The server's text is the one that `spec` was read from. */
  settled: boolean;
}

export interface Found {
  id: string;
  spec: Specification;
  target: Target;
  circuit: Circuit;
  proven: boolean;
}

const PAUSE_MILLISECONDS = 800;

/** Functions of the size of coursework take seconds, and are searched unasked. */
const isSmall = ({ inputs, outputs }: Specification) => inputs.length <= 6 && outputs.length <= 6;

const keyOf = ({ inputs, outputs }: Specification) =>
  JSON.stringify([inputs, outputs.map(({ name, table }) => [name, table])]);

const phaseOf = (synthesis?: Synthesis): Phase => (synthesis?.target.singlePhase ? 'single' : 'paraphase');

export const isUnderWay = (synthesis?: Synthesis) =>
  synthesis?.status === 'QUEUED' || synthesis?.status === 'RUNNING';

function foundBy({ id, truthTable, target, circuit, proven }: Synthesis): Found | undefined {
  if (!circuit) return undefined;
  const basis = target.basis.toLowerCase().replace('_', '-') as Basis;
  return {
    id,
    proven,
    spec: truthTable,
    target: { basis, singlePhase: target.singlePhase },
    circuit: { ...circuit, flipFlops: [] } as Circuit,
  };
}

/** The document's latest synthesis, and the last circuit seen, which stays until there is a newer one. */
function useLatest(documentId: string) {
  const [found, setFound] = useState<Found>();
  const { data, error } = useSubscription(LATEST_SYNTHESIS, {
    variables: { documentId },
    fetchPolicy: 'no-cache',
    onData({ data: { data } }) {
      const next = data?.latestSynthesisChanged && foundBy(data.latestSynthesisChanged);
      // Most reports of progress bring the same circuit, which need not be laid out again.
      if (next) setFound((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    },
  });
  return { latest: data?.latestSynthesisChanged ?? undefined, known: Boolean(data), found, error };
}

/** One search for the whole team: the latest, whoever started it. Its phase is therefore the team's too. */
export function useSynthesis({ documentId, spec, canEdit, settled }: SynthesisOptions) {
  const client = useApolloClient();
  const errorText = useErrorText();
  const attempt = useAttempt();
  const { latest, known, found, error } = useLatest(documentId);
  const [chosen, setPhase] = useState<Phase>();
  if (chosen === phaseOf(latest)) setPhase(undefined);
  const phase = chosen ?? phaseOf(latest);

  const specKey = useMemo(() => keyOf(spec), [spec]);
  const current = latest && !chosen && keyOf(latest.truthTable) === specKey ? latest : undefined;
  const request = phase + specKey;
  const [failed, setFailed] = useState<{ request: string; text: string }>();

  const stop = () => client.mutate({ mutation: CANCEL_SYNTHESIS, variables: { id: latest!.id } });
  const cancel = () => attempt(stop());

  async function start(): Promise<void> {
    setFailed(undefined);
    try {
      // A document keeps one search in the queue, however fast its function changes.
      if (isUnderWay(latest) && !current) await stop();
      await client.mutate({
        mutation: SYNTHESIZE,
        variables: { documentId, singlePhase: phase === 'single' },
      });
    } catch (reason) {
      setFailed({ request, text: errorText(reason) });
    }
  }

  const automatic = isSmall(spec);
  const due = automatic && canEdit && settled && known && !current;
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
  return { current, found, phase, automatic, failure, setPhase, start, cancel };
}
