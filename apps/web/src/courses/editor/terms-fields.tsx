import { useTranslations } from 'next-intl';
import { Field, Input, Select } from '../../ui/field.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Switch } from '../../ui/switch.tsx';
import { MomentInput } from '../moment-input.tsx';
import { bind, type DraftProps } from './draft.ts';
import styles from './editor.module.css';

export function TermsFields(props: DraftProps) {
  const t = useTranslations('assignment');
  const courses = useTranslations('courses');
  const { draft, change } = props;
  return (
    <>
      <div className={styles.fields}>
        <Field label={t('opensAt')} hint={t('opensHint')}>
          <MomentInput {...bind(props, 'opensAt')} />
        </Field>
        <Field label={courses('assignment.dueAt')} hint={t('dueHint')}>
          <MomentInput {...bind(props, 'dueAt')} />
        </Field>
        <Field label={t('late')}>
          <Select
            value={draft.acceptsLate ? 'taken' : ''}
            onChange={({ target }) => change({ acceptsLate: Boolean(target.value) })}
          >
            <option value="taken">{t('lateTaken')}</option>
            <option value="">{t('lateRefused')}</option>
          </Select>
        </Field>
        <Field label={t('penalty')} hint={t('penaltyHint')}>
          <Input
            type="number"
            min={0}
            max={100}
            step="any"
            disabled={!draft.acceptsLate || !draft.template}
            {...bind(props, 'penalty')}
          />
        </Field>
        <Field label={t('attempts')}>
          <Input
            type="number"
            min={1}
            max={1000}
            placeholder={courses('student.unlimited')}
            {...bind(props, 'maxAttempts')}
          />
        </Field>
        <Field label={courses('assignment.maxScore')}>
          <Input type="number" required min={0} step="any" {...bind(props, 'maxScore')} />
        </Field>
      </div>
      {draft.template && (
        <Switch label={t('byTeams')} checked={draft.byTeams} onChange={(byTeams) => change({ byTeams })} />
      )}
    </>
  );
}

export function HelpFields(props: DraftProps) {
  const t = useTranslations('assignment.help');
  return (
    <>
      <Field label={t('label')} hint={t(`${props.draft.help}.text`)}>
        <Select {...bind(props, 'help')}>
          {(['NONE', 'VERDICTS', 'SOLVER'] as const).map((help) => (
            <option key={help} value={help}>
              {t(`${help}.title`)}
            </option>
          ))}
        </Select>
      </Field>
      {props.draft.help !== 'SOLVER' && <Notice tone="warning">{t('outside')}</Notice>}
    </>
  );
}
