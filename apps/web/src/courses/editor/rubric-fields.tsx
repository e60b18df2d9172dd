import { Plus, X } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { TemplateChoiceFragment } from '../../generated/graphql.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Input } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Table } from '../../ui/table.tsx';
import { defaultsOf, tiersOf, type Draft, type DraftProps } from './draft.ts';
import styles from './editor.module.css';

/** Steps by tiers: which are set, what each weighs, and which a mark needs. */
export function RubricFields({
  draft: { steps, tiers },
  change,
  template,
}: DraftProps & { template: TemplateChoiceFragment }) {
  const t = useTranslations('assignment.rubric');
  const format = useFormatter();
  const chosen = steps.filter(({ isSet }) => isSet);
  const total = chosen.reduce((sum, { weight }) => sum + Number(weight), 0);
  const setAll = (isSet: boolean) => change({ steps: steps.map((step) => ({ ...step, isSet })) });
  const setStep = (at: number, part: Partial<Draft['steps'][number]>) =>
    change({ steps: steps.with(at, { ...steps[at]!, ...part }) });
  const setTier = (at: number, part: Partial<Draft['tiers'][number]>) =>
    change({ tiers: tiers.with(at, { ...tiers[at]!, ...part }) });
  const addTier = () => {
    const mark = String(Number(tiers.at(-1)?.mark ?? 2) + 1);
    change({ tiers: [...tiers, { mark, steps: chosen.map(({ id }) => id) }] });
  };

  const heads = tiers.map(({ mark }, at) => (
    <span key={at} className={styles.tier}>
      <Input
        type="number"
        required
        min={0}
        step="any"
        aria-label={t('mark', { number: at + 1 })}
        value={mark}
        onChange={({ target }) => setTier(at, { mark: target.value })}
      />
      <IconButton
        icon={X}
        size="sm"
        label={t('removeTier', { mark })}
        onClick={() => change({ tiers: tiers.toSpliced(at, 1) })}
      />
    </span>
  ));
  return (
    <>
      <div className={layout.wrap}>
        <Button size="sm" onClick={() => setAll(true)}>
          {t('all')}
        </Button>
        <Button size="sm" onClick={() => setAll(false)}>
          {t('none')}
        </Button>
        <span className={layout.grow} />
        {template.tiers.length > 0 && (
          <Button
            size="sm"
            onClick={() =>
              change({ steps: defaultsOf(template).steps, tiers: tiersOf(template.tiers), maxScore: '5' })
            }
          >
            {t('preset')}
          </Button>
        )}
        <Button size="sm" icon={Plus} onClick={addTier}>
          {t('addTier')}
        </Button>
      </div>
      <div className={styles.rubric}>
        <Table
          label={t('steps')}
          columns={[t('step'), t('weight'), ...(tiers.length ? heads : [t('share')])]}
        >
          {steps.map(({ id, title, isSet, weight }, at) => (
            <tr key={id}>
              <th scope="row">
                <label className={layout.row}>
                  <input
                    type="checkbox"
                    checked={isSet}
                    onChange={({ target }) => setStep(at, { isSet: target.checked })}
                  />
                  {title}
                </label>
              </th>
              <td>
                <Input
                  type="number"
                  required
                  min={0}
                  step="any"
                  aria-label={t('weightOf', { title })}
                  disabled={!isSet}
                  value={weight}
                  onChange={({ target }) => setStep(at, { weight: target.value })}
                />
              </td>
              {!tiers.length && (
                <td>{isSet && total ? format.number(Number(weight) / total, { style: 'percent' }) : '—'}</td>
              )}
              {tiers.map((tier, column) => (
                <td key={column}>
                  <input
                    type="checkbox"
                    aria-label={t('needs', { mark: tier.mark, title })}
                    disabled={!isSet}
                    checked={isSet && tier.steps.includes(id)}
                    onChange={({ target }) =>
                      setTier(column, {
                        steps: target.checked ? [...tier.steps, id] : tier.steps.filter((own) => own !== id),
                      })
                    }
                  />
                </td>
              ))}
            </tr>
          ))}
        </Table>
      </div>
      <p className={layout.muted}>
        {t(tiers.length ? 'byTiers' : 'byWeights')} {template.tiers.length > 0 && t('presetText')}
      </p>
    </>
  );
}
