import { useMutation } from '@apollo/client/react';
import { BookmarkPlus, History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, useSyncExternalStore } from 'react';
import { MoreButton } from '../../api/more-button.tsx';
import { Pending } from '../../api/pending.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import type { Address } from '../../ui/use-query-string.ts';
import type { HistoryProps } from './history-button.tsx';
import styles from './history.module.css';
import { CREATE_VERSION } from './operations.ts';
import { useVersions } from './use-versions.ts';
import { VersionList } from './version-list.tsx';
import { VersionView } from './version-view.tsx';

const never = () => () => {};

export function HistoryDialog({ document, live, canEdit, address }: HistoryProps & { address: Address }) {
  const t = useTranslations('history');
  const [filter, setFilter] = useState<'all' | 'named'>('all');
  const [naming, setNaming] = useState(false);
  const { query, versions, more } = useVersions(document.id, filter === 'named');
  const [create] = useMutation(CREATE_VERSION);
  // A version holds only what the server has.
  const unsent = useSyncExternalStore(live?.subscribe ?? never, () => live?.getState().unsent ?? false);

  // The present is compared with the latest version of all, whichever are listed.
  const [latest, setLatest] = useState<string>();
  if (filter === 'all' && versions && versions[0]?.id !== latest) setLatest(versions[0]?.id);
  const chosen = address.query.get('version')!;
  const shown = chosen === 'now' ? latest : chosen;
  const close = () => address.go({ version: '', against: '' });

  async function name(text: string) {
    const { data } = await create({ variables: { documentId: document.id, name: text } });
    setLatest(data!.createVersion.id);
    await query.refetch();
    address.adjust({ version: data!.createVersion.id, against: '' });
  }

  return (
    <Dialog open onOpenChange={close} wide="extra" title={t('titleOf', { title: document.title })}>
      {unsent && <Notice tone="warning">{t('unsent')}</Notice>}
      <div className={styles.history}>
        <div className={styles.side}>
          <Segmented
            label={t('filter')}
            value={filter}
            onChange={setFilter}
            options={[
              { value: 'all', label: t('all') },
              { value: 'named', label: t('named') },
            ]}
          />
          <div className={styles.scroll}>
            {versions ? (
              <VersionList
                versions={versions}
                chosen={chosen}
                onChoose={(version) => address.adjust({ version })}
              />
            ) : (
              <Pending query={query} />
            )}
            {more && <MoreButton {...more} />}
          </div>
          {canEdit && (
            <Button icon={BookmarkPlus} disabled={unsent} onClick={() => setNaming(true)}>
              {t('create')}
            </Button>
          )}
        </div>
        {shown ? (
          <VersionView
            key={`${chosen} ${shown} ${unsent}`}
            document={document}
            id={shown}
            present={chosen === 'now'}
            canEdit={canEdit && !unsent}
            address={address}
            onRenamed={() => query.refetch()}
            onRestored={close}
          />
        ) : (
          versions && (
            <EmptyState icon={History} title={t('none.title')}>
              {t('none.text')}
            </EmptyState>
          )
        )}
      </div>
      <NameDialog
        open={naming}
        onOpenChange={setNaming}
        title={t('create')}
        label={t('name')}
        hint={t('nameHint')}
        submitLabel={t('save')}
        onSubmit={name}
      />
    </Dialog>
  );
}
