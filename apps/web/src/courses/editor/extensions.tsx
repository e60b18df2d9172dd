import { useMutation, useQuery } from '@apollo/client/react';
import { CalendarPlus, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { Section } from '../../shell/page.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field, Input, Select } from '../../ui/field.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { textOf } from '../../ui/form.tsx';
import { Moment } from '../../ui/moment.tsx';
import { Person } from '../../ui/person.tsx';
import { Table } from '../../ui/table.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { MomentInput, momentOf, wallClock } from '../moment-input.tsx';
import { useRoster } from '../use-roster.ts';
import { EXTENSIONS, SET_EXTENSION } from './operations.ts';

export function Extensions({ id, courseId }: { id: string; courseId: string }) {
  const t = useTranslations('assignment.extensions');
  const all = useTranslations();
  const attempt = useAttempt();
  const { students } = useRoster(courseId);
  const { show, stateOf } = useDialogs();
  const { data, refetch } = useQuery(EXTENSIONS, { variables: { id }, fetchPolicy: 'no-cache' });
  const [set] = useMutation(SET_EXTENSION);
  const extensions = data?.assignment?.extensions ?? [];
  const others = students
    .map(({ person }) => person)
    .filter(({ id }) => !extensions.some(({ person }) => person.id === id));
  const save = (userId: string, dueAt: string | null = null, extraAttempts = 0) =>
    set({ variables: { id, userId, dueAt, extraAttempts } }).then(() => refetch());

  async function submit(form: FormData) {
    const [dueAt, attempts] = [momentOf(textOf(form, 'dueAt')), Number(textOf(form, 'attempts'))];
    if (!dueAt && !attempts) throw new Error(t('needs'));
    await save(textOf(form, 'userId'), dueAt, attempts);
  }

  const dialog = (known?: (typeof extensions)[number]) => (
    <FormDialog
      {...stateOf(known?.person.id ?? 'new')}
      title={t(known ? 'edit' : 'add')}
      submitLabel={all('common.save')}
      onSubmit={submit}
    >
      <Field label={t('student')}>
        <Select name="userId">
          {(known ? [known.person] : others).map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={t('dueAt')} hint={t('dueHint')}>
        <MomentInput name="dueAt" defaultValue={wallClock(known?.dueAt)} />
      </Field>
      <Field label={t('attempts')}>
        <Input name="attempts" type="number" min={0} max={1000} defaultValue={known?.extraAttempts ?? 0} />
      </Field>
    </FormDialog>
  );
  return (
    <Section
      title={t('title')}
      lead={t('text')}
      actions={
        <Button icon={CalendarPlus} disabled={!others.length} onClick={() => show('new')}>
          {t('add')}
        </Button>
      }
    >
      {extensions.length > 0 && (
        <Table label={t('title')} columns={[t('student'), t('dueAt'), t('attempts'), all('common.actions')]}>
          {extensions.map((extension) => (
            <tr key={extension.person.id}>
              <th scope="row">
                <Person person={extension.person} />
              </th>
              <td>{extension.dueAt ? <Moment at={extension.dueAt} /> : '—'}</td>
              <td>{extension.extraAttempts || '—'}</td>
              <td>
                <IconButton icon={Pencil} label={t('edit')} onClick={() => show(extension.person.id)} />
                <IconButton
                  icon={Trash2}
                  label={t('remove')}
                  onClick={() => attempt(save(extension.person.id))}
                />
                {dialog(extension)}
              </td>
            </tr>
          ))}
        </Table>
      )}
      {dialog()}
    </Section>
  );
}
