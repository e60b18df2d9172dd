import { useApolloClient, useSubscription } from '@apollo/client/react';
import { DEFAULT_TARGET, type Circuit } from '@sintez/core/circuit';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Localized } from '../../derivation/localized.tsx';
import { Notice } from '../../ui/notice.tsx';
import { targetFrom, targetInput } from '../synthesis/from-api.ts';
import { EFFORTS, objectionTo, settingsOf, targetOf, type Settings } from '../synthesis/settings.ts';
import { TargetControls } from '../synthesis/target-controls.tsx';
import { CircuitTools } from './circuit-tools.tsx';
import { FIND_CIRCUIT, LATEST_CIRCUIT } from './operations.ts';
import { SearchCard } from './search-card.tsx';
import type { Subject } from './subject.ts';

/** A drawn circuit has no free inverses, so its rival gets none unless they are asked for. */
const DRAWN_TARGET = { ...DEFAULT_TARGET, singlePhase: true };

/** The search for a circuit of a PLA, or for a cheaper one than the `given`. */
export function CircuitCard({ subject, given }: { subject: Subject; given?: Circuit }) {
  const t = useTranslations('large');
  const synthesis = useTranslations('synthesis');
  const client = useApolloClient();
  const { documentId } = subject;
  const { data, error } = useSubscription(LATEST_CIRCUIT, {
    variables: { documentId },
    fetchPolicy: 'no-cache',
  });
  const job = data?.latest;
  const searched = job ? targetFrom(job.target) : given ? DRAWN_TARGET : DEFAULT_TARGET;
  const [chosen, choose] = useState<Settings>();
  const settings =
    chosen ??
    settingsOf(
      searched,
      EFFORTS.find((own) => own === job?.effort),
    );
  const target = targetOf(settings);
  const objection = objectionTo(target);
  const start = () =>
    client.mutate({
      mutation: FIND_CIRCUIT,
      variables: { documentId, target: targetInput(target), effort: Number(settings.effort || 1) },
    });
  const words = given ? 'cheaper' : 'circuit';

  return (
    <SearchCard
      {...{ subject, job, error }}
      title={t(`${words}.title`)}
      hint={t(`${words}.hint`)}
      action={t(`${words}.start`)}
      start={objection ? undefined : start}
      controls={
        <>
          <TargetControls
            settings={settings}
            canEdit
            onChange={(change) => choose({ ...settings, ...change })}
          />
          {objection && (
            <Notice tone="danger">
              <Localized content={objection} />
            </Notice>
          )}
        </>
      }
      found={
        job?.circuit && {
          caption: t('circuit.target', {
            basis: synthesis(`bases.${searched.basis}`),
            single: String(Boolean(searched.singlePhase)),
          }),
          figures: [
            { label: synthesis('cost'), value: job.circuit.cost, before: given?.cost },
            { label: synthesis('delay'), value: job.circuit.delay, before: given?.delay },
            { label: t('gates'), value: job.circuit.gateCount, before: given?.gates.length },
          ],
          remark: given && job.status === 'DONE' && job.circuit.cost >= given.cost && t('cheaper.none'),
          tools: <CircuitTools subject={subject} id={job.id} gates={job.circuit.gateCount} />,
        }
      }
    />
  );
}
