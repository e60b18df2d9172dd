import { useTranslations } from 'next-intl';
import { OpenInEditor } from '../circuit/files/open-in-editor.tsx';
import styles from './control.module.css';
import { CircuitDownloads } from './downloads.tsx';
import type { DesignSummary } from './tasks.ts';

const PARTS = ['logic', 'inverters', 'decoder', 'memory', 'total'] as const;
const SIDES = ['textbook', 'best'] as const;

/** The textbook's circuit beside the optimiser's. */
export function CostTable({ design, name }: { design: DesignSummary; name: string }) {
  const t = useTranslations('control');
  const synthesis = useTranslations('synthesis');
  const sides = SIDES.map((side) => ({ side, own: design[side] }));
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={synthesis('cost')}>
        <thead>
          <tr>
            <th scope="col">{synthesis('cost')}</th>
            {SIDES.map((side) => (
              <th key={side} scope="col" className={styles.figure}>
                {t(side)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...PARTS, 'delay' as const].map((part) => (
            <tr key={part} className={part === 'total' ? styles.total : undefined}>
              <th scope="row">{t(`costs.${part}`)}</th>
              {sides.map(({ side, own }) => (
                <td key={side} className={styles.figure}>
                  {!own ? '—' : part === 'delay' ? own.circuit.delay : own.cost[part]}
                </td>
              ))}
            </tr>
          ))}
          <tr className={styles.actions}>
            <th scope="row">{t('views.circuit')}</th>
            {sides.map(({ side, own }) => (
              <td key={side} className={styles.figure}>
                {own && (
                  <>
                    <OpenInEditor circuit={own.circuit} caption={t(`titles.${side}`, { name })} />
                    <CircuitDownloads circuit={own.circuit} name={name} />
                  </>
                )}
              </td>
            ))}
          </tr>
        </tbody>
      </table>
    </div>
  );
}
