import type { Diagnostic } from '@sintez/core/derivation';
import { useTranslations } from 'next-intl';
import { Localized } from '../../../derivation/localized.tsx';
import { Notice } from '../../../ui/notice.tsx';
import styles from './simulation.module.css';

interface Props {
  diagnostic: Diagnostic;
  reveal(parts: readonly string[]): void;
}

export function PartsNotice({ diagnostic: { severity, message, parts }, reveal }: Props) {
  const t = useTranslations('simulation');
  return (
    <Notice tone={severity === 'error' ? 'danger' : 'warning'}>
      <Localized content={message} />{' '}
      {parts && (
        <button type="button" className={styles.link} onClick={() => reveal(parts)}>
          {t('reveal')}
        </button>
      )}
    </Notice>
  );
}
