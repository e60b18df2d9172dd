import { useTranslations } from 'next-intl';
import type { AssignmentCardFragment, AssignmentInput } from '../generated/graphql.ts';
import type { OpenState } from '../ui/dialog.tsx';
import { Field, Input, Textarea } from '../ui/field.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { textOf } from '../ui/form.tsx';

interface AssignmentDialogProps extends OpenState {
  assignment?: AssignmentCardFragment;
  onSave(input: AssignmentInput): Promise<unknown>;
}

/** A `datetime-local` field holds the reader's wall-clock time, with no zone. */
function wallClock(at: string): string {
  const date = new Date(at);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function inputOf(data: FormData): AssignmentInput {
  const due = textOf(data, 'dueAt');
  return {
    title: textOf(data, 'title'),
    description: textOf(data, 'description'),
    dueAt: due ? new Date(due).toISOString() : null,
    maxScore: Number(textOf(data, 'maxScore')),
  };
}

export function AssignmentDialog({ assignment, onSave, ...state }: AssignmentDialogProps) {
  const t = useTranslations('courses.assignment');
  const common = useTranslations('common');
  return (
    <FormDialog
      wide
      {...state}
      title={t(assignment ? 'editTitle' : 'create')}
      submitLabel={common(assignment ? 'save' : 'create')}
      onSubmit={(data) => onSave(inputOf(data))}
    >
      <Field label={t('title')}>
        <Input name="title" required autoComplete="off" defaultValue={assignment?.title} />
      </Field>
      <Field label={t('description')}>
        <Textarea name="description" rows={5} defaultValue={assignment?.description} />
      </Field>
      <Field label={t('dueAt')} hint={t('dueHint')}>
        <Input
          name="dueAt"
          type="datetime-local"
          max="9999-12-31T00:00"
          defaultValue={assignment?.dueAt ? wallClock(assignment.dueAt) : ''}
        />
      </Field>
      <Field label={t('maxScore')}>
        <Input
          name="maxScore"
          type="number"
          required
          min={0}
          step="any"
          defaultValue={assignment?.maxScore ?? 5}
        />
      </Field>
    </FormDialog>
  );
}
