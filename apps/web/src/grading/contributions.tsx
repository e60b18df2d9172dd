import { useQuery } from '@apollo/client/react';
import { useFormatter, useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import type { ReviewedWorkFragment } from '../generated/graphql.ts';
import layout from '../ui/layout.module.css';
import { Person } from '../ui/person.tsx';
import { Progress } from '../ui/progress.tsx';
import { CONTRIBUTIONS } from './work-operations.ts';

export function Contributions({ work }: { work: ReviewedWorkFragment }) {
  const t = useTranslations('grading.team');
  const format = useFormatter();
  const query = useQuery(CONTRIBUTIONS, { variables: { id: work.id }, fetchPolicy: 'no-cache' });
  const contributions = query.data?.work?.contributions;
  if (!contributions) return <Pending query={query} />;
  return (
    <>
      <p className={layout.muted}>{t('text')}</p>
      {contributions.map(({ person, share, steps }) => {
        const titles = work.steps.flatMap(({ id, title }) => (steps.includes(id) ? title : []));
        return (
          <div key={person.id} className={layout.tight}>
            <Person person={person} detail={format.number(share, { style: 'percent' })} />
            <Progress value={share} label={person.name} />
            <p>{titles.length ? t('steps', { steps: titles.join('; ') }) : t('noSteps')}</p>
          </div>
        );
      })}
    </>
  );
}
