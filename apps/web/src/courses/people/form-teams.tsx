import { useMutation } from '@apollo/client/react';
import { Shuffle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CourseUnitsFragment } from '../../generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { Field, Input, Select } from '../../ui/field.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { textOf } from '../../ui/form.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { FORM_TEAMS } from './operations.ts';

/** `free` students have no team yet. */
export function FormTeams({ course, free }: { course: CourseUnitsFragment; free: number }) {
  const t = useTranslations('roster.form');
  const { show, stateOf } = useDialogs<'form'>();
  const [form] = useMutation(FORM_TEAMS);
  const submit = (data: FormData) =>
    form({
      variables: {
        courseId: course.id,
        size: Number(textOf(data, 'size')),
        groupId: textOf(data, 'group') || null,
        shuffle: Boolean(textOf(data, 'order')),
      },
    });
  return (
    <>
      <Button icon={Shuffle} disabled={!free} onClick={() => show('form')}>
        {t('title')}
      </Button>
      <FormDialog
        {...stateOf('form')}
        title={t('title')}
        description={t('text', { count: free })}
        submitLabel={t('submit')}
        onSubmit={submit}
      >
        <Field label={t('size')}>
          <Input name="size" type="number" required min={2} max={20} defaultValue={2} />
        </Field>
        <Field label={t('among')}>
          <Select name="group">
            <option value="">{t('everyGroup')}</option>
            {course.groups.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={t('order')}>
          <Select name="order">
            <option value="">{t('byName')}</option>
            <option value="random">{t('random')}</option>
          </Select>
        </Field>
      </FormDialog>
    </>
  );
}
