import { BASES } from '@sintez/core/circuit';
import { useTranslations } from 'next-intl';
import { Field, Input, Select } from '../../ui/field.tsx';
import { bind, takesFlipFlop, takesTarget, type DraftProps } from './draft.ts';
import styles from './editor.module.css';

/** What the students' circuits must be built of, where the template leaves it open. */
export function CircuitFields(props: DraftProps) {
  const t = useTranslations('assignment');
  const synthesis = useTranslations('synthesis');
  if (takesFlipFlop(props.draft)) {
    return (
      <div className={styles.fields}>
        <Field label={t('flipFlop')}>
          <Select {...bind(props, 'flipFlop')} value={props.draft.flipFlop || 'd'}>
            {['d', 't', 'rs', 'jk'].map((type) => (
              <option key={type} value={type}>
                {type.toUpperCase()}
              </option>
            ))}
          </Select>
        </Field>
      </div>
    );
  }
  if (!takesTarget(props.draft)) return null;
  const disabled = !props.draft.basis;
  return (
    <div className={styles.fields}>
      <Field label={synthesis('basis')}>
        <Select {...bind(props, 'basis')}>
          <option value="">{t('anyGates')}</option>
          {BASES.map((basis) => (
            <option key={basis} value={basis}>
              {synthesis(`bases.${basis}`)}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={synthesis('phase.label')}>
        <Select {...bind(props, 'phase')} disabled={disabled}>
          <option value="">{synthesis('phase.paraphase')}</option>
          <option value="single">{synthesis('phase.single')}</option>
        </Select>
      </Field>
      {(['fanIn', 'fanOut'] as const).map((limit) => (
        <Field key={limit} label={synthesis(`${limit}.label`)}>
          <Input
            {...bind(props, limit)}
            type="number"
            min={2}
            max={1000}
            placeholder={synthesis('noLimit')}
            disabled={disabled}
          />
        </Field>
      ))}
    </div>
  );
}
