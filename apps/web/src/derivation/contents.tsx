import { useTranslations } from 'next-intl';
import styles from './derivation-view.module.css';
import { Localized } from './localized.tsx';
import type { NumberedSection } from './outline.ts';

export function Contents({ sections }: { sections: readonly NumberedSection[] }) {
  const t = useTranslations('derivation');
  return (
    <nav className={styles.contents} aria-label={t('contents')}>
      <ol>
        {sections.map(({ id, number, title }) => (
          <li key={id}>
            <a href={`#${id}`}>
              <span className={styles.number}>{number}</span>{' '}
              <span>
                <Localized content={title} />
              </span>
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
