import type { Circuit } from '@sintez/core/circuit';
import { plainNotation, type Notation } from '@sintez/core/derivation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MathText } from '../../derivation/math-text.tsx';
import { CopyButton } from '../../ui/copy-button.tsx';
import styles from './synthesis.module.css';

interface Props {
  title: string;
  circuit?: Circuit;
  formulas?: readonly Notation[];
  outdated: boolean;
  /** Stands in for a circuit that is not there. */
  children: ReactNode;
}

/** A circuit at a glance: its figures and its formulas. */
export function CircuitCard({ title, circuit, formulas = [], outdated, children }: Props) {
  const t = useTranslations('synthesis');
  return (
    <div role="group" aria-label={title} className={styles.card} data-outdated={outdated || undefined}>
      <header>
        <h3>{title}</h3>
        {formulas.length > 0 && (
          <CopyButton label={t('copy')} text={formulas.map(plainNotation).join('\n')} />
        )}
      </header>
      {circuit ? (
        <dl>
          <div>
            <dt>{t('cost')}</dt>
            <dd data-cost>{circuit.cost}</dd>
          </div>
          <div>
            <dt>{t('delay')}</dt>
            <dd>{circuit.delay}τ</dd>
          </div>
        </dl>
      ) : (
        children
      )}
      {formulas.length > 0 && (
        <ul tabIndex={0} aria-label={t('formulas')}>
          {formulas.map((formula, at) => (
            <li key={at}>
              <MathText notation={formula} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
