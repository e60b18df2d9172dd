import type { Diagnostic, Place } from '@sintez/core/derivation';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Localized } from '../../derivation/localized.tsx';
import styles from './problem-list.module.css';

interface Props {
  diagnostics: readonly Diagnostic[];
  onSelect?(place: Place): void;
}

export function ProblemList({ diagnostics, onSelect }: Props) {
  const t = useTranslations('workspace');
  if (!diagnostics.length) return null;
  return (
    <ul className={styles.problems} aria-label={t('problems')}>
      {diagnostics.map(({ severity, message, place }, index) => {
        const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
        return (
          <li key={index} data-severity={severity}>
            <Icon size={15} role="img" aria-label={t(`severity.${severity}`)} />
            <span>
              <Localized content={message} />
            </span>
            {place && (
              <button type="button" disabled={!onSelect} onClick={() => onSelect?.(place)}>
                {t('place', { line: place.line, column: place.column })}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
