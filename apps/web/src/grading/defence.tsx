import { useQuery } from '@apollo/client/react';
import type { Derivation } from '@sintez/core/derivation';
import { Dices, MessagesSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Pending } from '../api/pending.tsx';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import styles from './review.module.css';
import { DEFENCE } from './work-operations.ts';

/** The answers start folded, since the student may be looking at the screen. */
export function Defence({ submissionId: id }: { submissionId: string }) {
  const t = useTranslations('grading.defence');
  const [round, setRound] = useState(1);
  const query = useQuery(DEFENCE, { variables: { id, round }, fetchPolicy: 'no-cache' });
  const submission = query.data?.submission;
  if (!submission) return <Pending query={query} />;
  if (!submission.defence)
    return (
      <EmptyState icon={MessagesSquare} title={t('none')}>
        {t('noneText')}
      </EmptyState>
    );

  const whole = submission.defence.json as Derivation;
  const part = (isAnswers: boolean) => (
    <DerivationView
      contents={false}
      idPrefix={isAnswers ? 'answers' : 'questions'}
      derivation={{
        ...whole,
        sections: whole.sections.filter((own) => (own.id === 'answers') === isAnswers),
      }}
    />
  );
  return (
    <>
      {part(false)}
      <details key={round} className={styles.folded}>
        <summary>{t('answers')}</summary>
        {part(true)}
      </details>
      <div>
        <Button icon={Dices} onClick={() => setRound(round + 1)}>
          {t('others')}
        </Button>
      </div>
    </>
  );
}
