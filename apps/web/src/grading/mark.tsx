import { Check, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { useAttempt } from '../api/use-attempt.ts';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Field, Input } from '../ui/field.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Form, textOf } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { useDialogs } from '../ui/use-dialogs.ts';
import { KeyHint } from './keys.tsx';
import styles from './review.module.css';
import { isReviewed, Standing } from './standing.tsx';
import type { Grading } from './use-grading.ts';
import { useHotkeys } from './use-hotkeys.ts';

interface Props {
  submission: ReviewFragment;
  /** Only an instructor has it. */
  grading?: Grading;
  onAccepted(): void;
}

/** The end of the day a week from now, as a `datetime-local` field takes it. */
function inAWeek(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + 7, 23, 59))
    .toISOString()
    .slice(0, 16);
}

function MarkTools({ submission: { assignment, work, grades }, grading, onAccepted }: Required<Props>) {
  const t = useTranslations('grading');
  const attempt = useAttempt();
  const dialogs = useDialogs<'rework'>();
  const field = useRef<HTMLInputElement>(null);
  const max = assignment.maxScore;
  const isManual = grades[0]?.manual;
  // A score that a person gave is accepted as it stands.
  const accept = () => attempt(grading.give(isManual ? grades[0]!.score! : undefined).then(onAccepted));
  useHotkeys({
    KeyA: Boolean(work) && accept,
    KeyS: () => field.current?.focus(),
    KeyR: () => dialogs.show('rework'),
  });

  async function save(data: FormData, form: HTMLFormElement) {
    const text = textOf(data, 'score').trim().replace(',', '.');
    if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > max) throw new Error(t('badMark', { max }));
    await grading.give(Number(text));
    form.reset();
    // Frees the keys that move to the next student.
    field.current?.blur();
  }

  return (
    <>
      {work && (
        <Button variant="primary" icon={Check} aria-keyshortcuts="A" onClick={accept}>
          {t('accept')} <KeyHint>A</KeyHint>
        </Button>
      )}
      <Form
        onSubmit={save}
        actions={(busy) => (
          <Button type="submit" variant={work ? 'secondary' : 'primary'} busy={busy}>
            {t('give')}
          </Button>
        )}
      >
        <Field label={t('markOutOf', { max })}>
          <Input
            ref={field}
            name="score"
            inputMode="decimal"
            autoComplete="off"
            aria-keyshortcuts="S"
            required
          />
        </Field>
      </Form>
      {work && isManual && (
        <Button variant="ghost" size="sm" onClick={() => attempt(grading.give())}>
          {t('useAutomatic')}
        </Button>
      )}
      <Button
        variant="ghost"
        size="sm"
        icon={Undo2}
        aria-keyshortcuts="R"
        onClick={() => dialogs.show('rework')}
      >
        {t('rework.title')} <KeyHint>R</KeyHint>
      </Button>
      <FormDialog
        {...dialogs.stateOf('rework')}
        title={t('rework.title')}
        description={t('rework.text')}
        submitLabel={t('rework.send')}
        onSubmit={(data) => grading.sendBack(new Date(textOf(data, 'until')).toISOString())}
      >
        <Field label={t('rework.until')}>
          <Input
            name="until"
            type="datetime-local"
            max="9999-12-31T23:59"
            required
            defaultValue={inAWeek()}
          />
        </Field>
      </FormDialog>
    </>
  );
}

export function Mark({ submission, grading, onAccepted }: Props) {
  const t = useTranslations('grading');
  const { assignment, work, grades } = submission;
  const [grade] = grades;
  const notes = [
    work &&
      grade &&
      t(grade.manual ? 'source.manual' : isReviewed(grades) ? 'source.reviewed' : 'source.checker'),
    grade && !grade.manual && grade.penalty > 0 && t('penalty', { share: grade.penalty }),
    !assignment.marksReleased && t(grading ? 'held' : 'heldForYou'),
  ].filter(Boolean);
  return (
    <Card>
      <div className={layout.row}>
        <h2 className={layout.grow}>{t('mark')}</h2>
        <div role="status">
          {grade?.score != null ? (
            <p className={styles.score}>{t('score', { score: grade.score, max: grade.maxScore })}</p>
          ) : (
            <Standing submission={submission} />
          )}
        </div>
      </div>
      {notes.length > 0 && <p className={layout.muted}>{notes.join(' ')}</p>}
      {grading && <MarkTools submission={submission} grading={grading} onAccepted={onAccepted} />}
    </Card>
  );
}
