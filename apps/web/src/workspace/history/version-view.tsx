import { useQuery } from '@apollo/client/react';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Pending } from '../../api/pending.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Moment } from '../../ui/moment.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import type { Address } from '../../ui/use-query-string.ts';
import type { ListedDocument } from '../frame/project.ts';
import { ChangesView } from './changes-view.tsx';
import styles from './history.module.css';
import { CHANGES } from './operations.ts';
import { VersionActions } from './version-actions.tsx';
import { Byline } from './version-list.tsx';

interface Props {
  document: ListedDocument;
  id: string;
  /** It shows the present content, as changed since this version. */
  present: boolean;
  canEdit: boolean;
  address: Address;
  onRenamed(): Promise<unknown>;
  onRestored(): void;
}

export function VersionView({ document, id, present, canEdit, address, onRenamed, onRestored }: Props) {
  const t = useTranslations('history');
  const against = present || address.query.get('against') === 'present' ? 'PRESENT' : 'PREVIOUS';
  const query = useQuery(CHANGES, {
    variables: { documentId: document.id, id, against },
    fetchPolicy: 'no-cache',
  });
  const fresh = query.data?.document?.version;
  // The heading and the buttons stay, with the focus, while the other comparison loads.
  const version = fresh ?? query.previousData?.document?.version;
  if (query.data && !fresh)
    return (
      <EmptyState icon={History} title={t('gone.title')}>
        {t('gone.text')}
      </EmptyState>
    );
  if (!version) return <Pending query={query} />;

  return (
    <section className={styles.view}>
      <header>
        <div>
          <h3>{present ? t('now') : (version.name ?? <Moment at={version.createdAt} />)}</h3>
          {present ? <span className={styles.byline}>{t('sinceLatest')}</span> : <Byline version={version} />}
        </div>
        {!present && (
          <Segmented
            label={t('compare')}
            value={against}
            onChange={(value) => address.adjust({ against: value === 'PRESENT' ? 'present' : '' })}
            options={[
              { value: 'PREVIOUS', label: t('previous') },
              { value: 'PRESENT', label: t('present') },
            ]}
          />
        )}
      </header>
      <div className={styles.changes} tabIndex={0} role="group" aria-label={t('changes')}>
        {fresh ? <ChangesView kind={document.kind} changes={fresh.changes} /> : <Pending query={query} />}
      </div>
      {canEdit && !present && (
        <VersionActions
          document={document}
          version={version}
          onRenamed={() => Promise.all([query.refetch(), onRenamed()])}
          onRestored={onRestored}
        />
      )}
    </section>
  );
}
