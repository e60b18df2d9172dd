import { useMutation } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Field, Input } from '../ui/field.tsx';
import { Form, textOf } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { GRADE } from './operations.ts';
import styles from './review.module.css';
import { Standing } from './standing.tsx';

function MarkForm({ submission: { id, grade, assignment } }: { submission: ReviewFragment }) {
  const t = useTranslations('grading');
  const [give] = useMutation(GRADE);
  // The grade that stood when typing began: a colleague's newer one must not be replaced unseen.
  const seen = useRef<{ replaces?: string }>(null);
  const max = assignment.maxScore;

  async function save(data: FormData, form: HTMLFormElement) {
    const text = textOf(data, 'score').trim().replace(',', '.');
    const score = Number(text);
    if (!/^\d+(\.\d+)?$/.test(text) || score > max) throw new Error(t('badMark', { max }));
    const { replaces } = seen.current ?? { replaces: grade?.id };
    seen.current = null;
    await give({ variables: { id, score, replaces } });
    form.reset();
    // Frees the keys that move to the next student.
    form.querySelector('input')?.blur();
  }

  return (
    <Form
      onSubmit={save}
      actions={(busy) => (
        <Button type="submit" variant="primary" busy={busy}>
          {t('give')}
        </Button>
      )}
    >
      <Field label={t('markOutOf', { max })}>
        <Input
          name="score"
          inputMode="decimal"
          autoComplete="off"
          required
          onChange={() => (seen.current ??= { replaces: grade?.id })}
        />
      </Field>
    </Form>
  );
}

export function Mark({ submission, editable }: { submission: ReviewFragment; editable: boolean }) {
  const t = useTranslations('grading');
  const { grade } = submission;
  return (
    <Card>
      <div className={layout.row}>
        <h2 className={layout.grow}>{t('mark')}</h2>
        <div role="status">
          {grade ? (
            <p className={styles.score}>{t('score', { score: grade.score, max: grade.maxScore })}</p>
          ) : (
            <Standing submission={submission} />
          )}
        </div>
      </div>
      {editable && <MarkForm submission={submission} />}
    </Card>
  );
}
