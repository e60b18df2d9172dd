import { plainText } from '@sintez/core/derivation';
import type { Attempt } from '@sintez/coursework/worksheet';
import { useLocale, useTranslations } from 'next-intl';
import { Select } from '../ui/field.tsx';
import layout from '../ui/layout.module.css';
import type { Address } from '../ui/use-query-string.ts';
import type { ShownVerdict } from './sheet.ts';
import { Terms, type Standing } from './standing.tsx';
import { Statement } from './statement.tsx';
import { StepView } from './step-view.tsx';
import styles from './worksheet.module.css';

interface Props {
  attempt: Attempt;
  verdicts: readonly ShownVerdict[];
  standing: Standing;
  address: Address;
}

/** What a person works from: the statement, or their own answer to another step. */
export function Reference({ attempt, verdicts, standing, address }: Props) {
  const t = useTranslations('worksheet');
  const locale = useLocale();
  const { task } = attempt;
  const step = task.steps.find(({ id }) => id === address.query.get('beside'));
  const { description } = standing.assignment;
  return (
    <>
      <div className={styles.tools}>
        <label>
          {t('beside')}
          <Select value={step?.id ?? ''} onChange={({ target }) => address.adjust({ beside: target.value })}>
            <option value="">{t('statement')}</option>
            {task.steps.map(({ id, title }, at) => (
              <option key={id} value={id}>
                {at + 1}. {plainText(title, locale)}
              </option>
            ))}
          </Select>
        </label>
      </div>
      <div key={step?.id} className={styles.scroller} tabIndex={0} role="region" aria-label={t('beside')}>
        <div className={layout.stack}>
          <Terms standing={standing} />
          {step ? (
            <StepView step={step} attempt={attempt} verdict={verdicts.find((own) => own.step === step.id)} />
          ) : (
            <>
              <Statement task={task} />
              {description && <p className={layout.typed}>{description}</p>}
            </>
          )}
        </div>
      </div>
    </>
  );
}
