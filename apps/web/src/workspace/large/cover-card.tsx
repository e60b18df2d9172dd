import { useApolloClient, useSubscription } from '@apollo/client/react';
import type { PlaSize } from '@sintez/core/formats';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button } from '../../ui/button.tsx';
import { fileStem, saveFile } from '../../ui/download.ts';
import { Field, Select } from '../../ui/field.tsx';
import { EFFORTS } from '../synthesis/settings.ts';
import controls from '../synthesis/synthesis.module.css';
import { FIND_COVER, FOUND_COVER, LATEST_COVER } from './operations.ts';
import { SearchCard } from './search-card.tsx';
import { useTitle, type Subject } from './subject.ts';

export function CoverCard({ subject, given }: { subject: Subject; given?: PlaSize }) {
  const t = useTranslations('large');
  const synthesis = useTranslations('synthesis');
  const client = useApolloClient();
  const attempt = useAttempt();
  const title = useTitle(subject);
  const { documentId } = subject;
  const { data, error } = useSubscription(LATEST_COVER, {
    variables: { documentId },
    fetchPolicy: 'no-cache',
  });
  const job = data?.latest;
  const [chosen, choose] = useState<{ exact: boolean; effort: number }>();
  const { exact, effort } = chosen ?? {
    exact: job?.exact ?? false,
    effort: EFFORTS.find((own) => own === job?.effort) ?? 1,
  };

  async function save(id: string): Promise<void> {
    const found = (await client.query({ query: FOUND_COVER, variables: { id }, fetchPolicy: 'no-cache' }))
      .data?.job;
    if (found && 'pla' in found && found.pla) saveFile(found.pla, `${fileStem(title)}-min.pla`);
  }

  return (
    <SearchCard
      {...{ subject, job, error }}
      title={t('cover.title')}
      hint={t('cover.hint')}
      action={t('cover.start')}
      start={() => client.mutate({ mutation: FIND_COVER, variables: { documentId, exact, effort } })}
      controls={
        <div className={controls.controls}>
          <Field label={t('cover.method')}>
            <Select
              value={exact ? 'exact' : ''}
              onChange={({ target }) => choose({ effort, exact: Boolean(target.value) })}
            >
              <option value="">{t('cover.heuristic')}</option>
              <option value="exact">{t('cover.exact')}</option>
            </Select>
          </Field>
          <Field label={synthesis('effort.label')}>
            <Select value={effort} onChange={({ target }) => choose({ exact, effort: Number(target.value) })}>
              {EFFORTS.map((times) => (
                <option key={times} value={times}>
                  {synthesis('effort.times', { effort: times })}
                </option>
              ))}
            </Select>
          </Field>
        </div>
      }
      found={
        job?.size && {
          caption: t(job.exact ? 'cover.byExact' : 'cover.byHeuristic'),
          figures: [
            { label: t('cubes'), value: job.size.cubes, before: given?.cubes },
            { label: t('literals'), value: job.size.literals, before: given?.literals },
          ],
          remark:
            !job.proven && typeof job.lowerBound === 'number' && t('cover.bound', { bound: job.lowerBound }),
          tools: (
            <Button size="sm" icon={Download} onClick={() => attempt(save(job.id))}>
              {t('cover.download')}
            </Button>
          ),
        }
      }
    />
  );
}
