import { useTranslations } from 'next-intl';
import type { AssignmentInput } from '../generated/graphql.ts';
import type { OpenState } from '../ui/dialog.tsx';
import { Field, Input, Textarea } from '../ui/field.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { textOf } from '../ui/form.tsx';
import { MomentInput, momentOf } from './moment-input.tsx';

interface AssignmentDialogProps extends OpenState {
  onSave(input: AssignmentInput): Promise<unknown>;
}

function inputOf(data: FormData): AssignmentInput {
  return {
    title: textOf(data, 'title'),
    description: textOf(data, 'description'),
    dueAt: momentOf(textOf(data, 'dueAt')),
    maxScore: Number(textOf(data, 'maxScore')),
  };
}

/** The quick way to a free-form assignment. */
export function AssignmentDialog({ onSave, ...state }: AssignmentDialogProps) {
  const t = useTranslations('courses.assignment');
  const common = useTranslations('common');
  return (
    <FormDialog
      wide
      {...state}
      title={t('create')}
      description={t('quickText')}
      submitLabel={common('create')}
      onSubmit={(data) => onSave(inputOf(data))}
    >
      <Field label={t('title')}>
        <Input name="title" required autoComplete="off" />
      </Field>
      <Field label={t('description')}>
        <Textarea name="description" rows={5} />
      </Field>
      <Field label={t('dueAt')} hint={t('dueHint')}>
        <MomentInput name="dueAt" />
      </Field>
      <Field label={t('maxScore')}>
        <Input name="maxScore" type="number" required min={0} step="any" defaultValue={5} />
      </Field>
    </FormDialog>
  );
}
