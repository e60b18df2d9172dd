import { schemeNames } from '@sintez/core/microcode';
import { useFormatter, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { Localized } from '../../../derivation/localized.tsx';
import layout from '../../../ui/layout.module.css';
import { addressWith } from '../../../ui/use-query-string.ts';
import styles from '../../control/control.module.css';
import { useKept } from '../../control/use-kept.ts';
import { Working } from '../../control/working.tsx';
import own from '../microprogram.module.css';
import { choiceFields } from '../settings.ts';
import type { TabProps } from './subject.ts';
import { useAnswer } from './use-answer.ts';

const COLUMNS = ['words', 'romBits', 'cycles', 'period', 'time'] as const;

export function ComparisonTab({ source, settings, address }: TabProps) {
  const t = useTranslations('microprogram.comparison');
  const format = useFormatter();
  const run = useKept(settings.run, JSON.stringify(settings.run));
  const answer = useAnswer(useMemo(() => ({ kind: 'comparison', source, run }), [source, run]));
  const rows = answer.rows?.map((row) => ({ ...row, time: row.cycles * row.period }));
  const inputs = Object.entries(run.inputs).map(([name, value]) => `${name}\u00a0=\u00a0${value}`);
  // The table below stands for the derivation's own, whose rows cannot be chosen.
  const derivation = useMemo(
    () =>
      answer.derivation && {
        sections: answer.derivation.sections.map((section) => ({
          ...section,
          blocks: section.blocks.filter(({ kind }) => kind !== 'table'),
        })),
      },
    [answer.derivation],
  );

  return (
    <>
      <p className={layout.muted}>
        {inputs.length > 0 && t('inputs', { inputs: inputs.join(', ') })} {t('hint')}
      </p>
      {rows && (
        <div className={`${styles.frame} ${styles.summary}`} aria-busy={answer.lags}>
          <table className={styles.table} aria-label={t('label')}>
            <thead>
              <tr>
                <th scope="col">{t('scheme')}</th>
                {COLUMNS.map((column) => (
                  <th key={column} scope="col" className={styles.figure}>
                    {t(column)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ choice, ...figures }, at) => {
                const fields = { ...choiceFields(choice), view: 'device' };
                const isChosen =
                  choice.scheme === settings.choice.scheme &&
                  !choice.pipelined === !settings.choice.pipelined;
                return (
                  <tr
                    key={at}
                    className={`${styles.choice} ${own.row}`}
                    aria-current={isChosen}
                    onClick={(event) => {
                      if (event.ctrlKey || event.metaKey) return;
                      event.preventDefault();
                      address.go(fields);
                    }}
                  >
                    <th scope="row">
                      <a href={addressWith(fields)}>
                        <Localized content={schemeNames[choice.scheme]()} />
                        {choice.pipelined && `, ${t('pipelined')}`}
                      </a>
                    </th>
                    {COLUMNS.map((column) => (
                      <td key={column} className={styles.figure}>
                        {figures.words || (column !== 'words' && column !== 'romBits')
                          ? format.number(figures[column])
                          : '—'}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      )}
      <Working answer={{ ...answer, derivation }} />
    </>
  );
}
