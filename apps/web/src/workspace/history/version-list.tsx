import { Bookmark } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ListedVersionFragment } from '../../generated/graphql.ts';
import { Moment } from '../../ui/moment.tsx';
import styles from './history.module.css';

interface Props {
  versions: ListedVersionFragment[];
  chosen: string;
  onChoose(id: string): void;
}

/** What its heading leaves unsaid of a version. */
export function Byline({ version: { name, createdAt, authorNames } }: { version: ListedVersionFragment }) {
  return (
    <span className={styles.byline}>
      {name && <Moment at={createdAt} />}
      {name && authorNames.length > 0 && ' · '}
      {authorNames.join(', ')}
    </span>
  );
}

export function VersionList({ versions, chosen, onChoose }: Props) {
  const t = useTranslations('history');
  const entry = (id: string, heading: ReactNode, byline?: ReactNode) => (
    <li key={id}>
      <button type="button" aria-current={id === chosen} onClick={() => onChoose(id)}>
        <span className={styles.heading}>{heading}</span>
        {byline}
      </button>
    </li>
  );
  return (
    <ol className={styles.versions} aria-label={t('versions')}>
      {entry('now', t('now'))}
      {versions.map((version) =>
        entry(
          version.id,
          version.name ? (
            <>
              <Bookmark size={14} />
              {version.name}
            </>
          ) : (
            <Moment at={version.createdAt} />
          ),
          <Byline version={version} />,
        ),
      )}
    </ol>
  );
}
