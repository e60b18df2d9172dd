import { ArchiveRestore, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { Pending } from '../api/pending.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { graphql } from '../generated/gql.ts';
import type { BinContentFragment } from '../generated/graphql.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { useToast } from '../ui/toast.tsx';
import { addressWith } from '../ui/use-query-string.ts';

graphql(`
  fragment BinContent on BinPage {
    nodes {
      id
      name
      deletedAt
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

interface Commands {
  restore(id: string): Promise<unknown>;
  /** Absent for those who may not. */
  purge?(id: string): Promise<unknown>;
}

function BinRow({ item, restore, purge }: Commands & { item: BinContentFragment['nodes'][number] }) {
  const t = useTranslations('projects.bin');
  const attempt = useAttempt();
  const toast = useToast();
  const [asking, setAsking] = useState(false);
  const [busy, setBusy] = useState(false);
  const { id, name, deletedAt } = item;

  async function bringBack() {
    setBusy(true);
    await restore(id).finally(() => setBusy(false));
    toast(t('restored', { name }));
  }

  return (
    <div role="listitem" className={layout.row}>
      <div className={layout.grow}>
        <div className={layout.typed}>{name}</div>
        <div className={layout.muted}>
          {t('deleted')} <Moment at={deletedAt} />
        </div>
      </div>
      <Button size="sm" icon={ArchiveRestore} busy={busy} onClick={() => attempt(bringBack())}>
        {t('restore')}
      </Button>
      {purge && (
        <>
          <IconButton size="sm" icon={Trash2} label={t('purge')} onClick={() => setAsking(true)} />
          <Confirm
            open={asking}
            onOpenChange={setAsking}
            title={t('purgeTitle', { name })}
            description={t('purgeText')}
            confirmLabel={t('purge')}
            onConfirm={() => purge(id)}
          />
        </>
      )}
    </div>
  );
}

interface PageProps extends Commands {
  query: Parameters<typeof Pending>[0]['query'];
  page?: BinContentFragment;
  /** Draws the page that follows. */
  next(after?: string | null): ReactNode;
}

export function BinPage({ query, page, next, restore, purge }: PageProps) {
  const t = useTranslations('projects.bin');
  const common = useTranslations('common');
  const [more, setMore] = useState(false);
  if (!page) return <Pending query={query} />;
  if (!page.nodes.length) return <EmptyState icon={Trash2} title={t('empty')} />;

  // Also after a failure: a teammate may have dealt with the item first.
  const refreshing = (command: Commands['restore']) => (id: string) =>
    command(id).finally(() => query.refetch());
  const commands = { restore: refreshing(restore), purge: purge && refreshing(purge) };
  return (
    <div className={layout.stack}>
      <div role="list" className={layout.stack}>
        {page.nodes.map((item) => (
          <BinRow key={item.id} item={item} {...commands} />
        ))}
      </div>
      {page.pageInfo.hasNextPage &&
        (more ? (
          next(page.pageInfo.endCursor)
        ) : (
          <Button onClick={() => setMore(true)}>{common('more')}</Button>
        ))}
    </div>
  );
}

/** The button that opens a bin, and its dialog, which is in the address. */
export function Bin({ description, children }: { description: string; children: ReactNode }) {
  const t = useTranslations('projects.bin');
  // The router's copy: during a move to another page, `location` still has the old address.
  const query = useSearchParams();
  const setOpen = (open: boolean) => history.replaceState(null, '', addressWith({ bin: open ? 'open' : '' }));
  return (
    <>
      <Button variant="ghost" icon={Trash2} onClick={() => setOpen(true)}>
        {t('title')}
      </Button>
      <Dialog open={query.has('bin')} onOpenChange={setOpen} title={t('title')} description={description}>
        {children}
      </Dialog>
    </>
  );
}
