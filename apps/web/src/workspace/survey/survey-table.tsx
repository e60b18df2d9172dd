import type { Specification } from '@sintez/core/boolean';
import type { Circuit, Target } from '@sintez/core/circuit';
import { SURVEY_TARGETS } from '@sintez/coursework';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { onPlainClick } from '../../ui/plain-click.ts';
import { addressWith, type QueryChange } from '../../ui/use-query-string.ts';
import { settingsOf, targetKey } from '../synthesis/settings.ts';
import { useTextbook } from '../textbook/use-textbook.ts';
import styles from './survey.module.css';

interface Props {
  spec: Specification;
  bestOf(target: Target): Circuit | undefined;
  onOpen(change: QueryChange): void;
}

const Figures = ({ circuit }: { circuit?: Circuit }) => (
  <>
    <td className={styles.cost}>{circuit?.cost ?? '–'}</td>
    <td className={styles.delay}>{circuit ? `${circuit.delay}τ` : '–'}</td>
  </>
);

/** Every target in a row that leads to its circuits. */
export function SurveyTable({ spec, bestOf, onOpen }: Props) {
  const t = useTranslations('synthesis');
  const { resultOf } = useTextbook(spec, SURVEY_TARGETS);

  function row(target: Target) {
    const [textbook, best] = [resultOf(target), bestOf(target)];
    const change = { view: '', ...settingsOf(target) };
    const limits = [
      target.singlePhase && t('survey.single'),
      target.fanIn && t('survey.fanIn', { limit: target.fanIn }),
    ].filter(Boolean);
    return (
      <tr key={targetKey(target)} onClick={(event) => onPlainClick(event, () => onOpen(change))}>
        <th scope="row">
          <a href={addressWith(change)}>
            {t(`bases.${target.basis}`)} {limits.length > 0 && <small>{limits.join(', ')}</small>}
          </a>
        </th>
        <Figures circuit={best} />
        <Figures circuit={textbook && 'circuit' in textbook ? textbook.circuit : undefined} />
        <td className={styles.arrow}>
          <ChevronRight size={16} aria-hidden />
        </td>
      </tr>
    );
  }

  const sides = ['optimiser', 'textbook'] as const;
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={t('survey.table')}>
        <thead>
          <tr>
            <th scope="col" rowSpan={2}>
              {t('basis')}
            </th>
            {sides.map((side) => (
              <th key={side} scope="colgroup" colSpan={2} className={styles.side}>
                {t(side)}
              </th>
            ))}
            <td rowSpan={2} className={styles.arrow} />
          </tr>
          <tr>
            {sides.flatMap((side) =>
              (['cost', 'delay'] as const).map((figure) => (
                <th key={side + figure} scope="col" className={styles[figure]}>
                  {t(`survey.${figure}`)}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>{SURVEY_TARGETS.map(row)}</tbody>
      </table>
    </div>
  );
}
