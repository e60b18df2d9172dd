import { deriveSynthesis } from '@sintez/core/multi-level';
import { Award, ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { Badge } from '../../ui/badge.tsx';
import type { FormFigures } from '../function/analysis/analyse.ts';
import styles from './synthesis.module.css';
import type { Found } from './use-synthesis.ts';

interface Props {
  found: Found;
  outdated: boolean;
  forms?: readonly FormFigures[];
}

export function FoundCircuit({ found: { circuit, spec, target, proven }, outdated, forms = [] }: Props) {
  const t = useTranslations('synthesis');
  const derivation = useMemo(() => deriveSynthesis(spec, target, circuit), [spec, target, circuit]);
  const rows = [{ form: 'circuit' as const, cost: circuit.cost, delay: circuit.delay }, ...forms];
  const dearest = Math.max(1, ...rows.map(({ cost }) => cost));
  const percent = forms.length ? 1 - circuit.cost / Math.min(...forms.map(({ cost }) => cost)) : 0;

  return (
    <div className={styles.found} data-outdated={outdated || undefined}>
      <table className={styles.figures} aria-label={t('comparison')}>
        <thead>
          <tr>
            <td />
            <th scope="col">{t('cost')}</th>
            <th scope="col">{t('delay')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ form, cost, delay }) => (
            <tr key={form}>
              <th scope="row">{t(`rows.${form}`)}</th>
              <td>
                <div className={styles.cost}>
                  <b>{cost}</b>
                  <span>
                    <i style={{ width: `${(100 * cost) / dearest}%` }} />
                  </span>
                </div>
              </td>
              <td>{delay}τ</td>
            </tr>
          ))}
        </tbody>
      </table>
      {!outdated && (
        <div className={styles.badges}>
          <Badge tone="success" icon={ShieldCheck}>
            {t('verified')}
          </Badge>
          {proven && (
            <Badge tone="accent" icon={Award}>
              {t('proven')}
            </Badge>
          )}
          {percent >= 0.01 && <Badge tone="accent">{t('saving', { percent })}</Badge>}
        </div>
      )}
      <div className={styles.working}>
        <DerivationView derivation={derivation} contents={false} idPrefix="found" />
      </div>
    </div>
  );
}
