import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, Suspense } from 'react';
import { Button } from '../../ui/button.tsx';
import { useQueryString } from '../../ui/use-query-string.ts';
import frame from '../frame/frame.module.css';
import type { ListedDocument } from '../frame/project.ts';
import type { LiveDocument } from '../live/live-document.ts';

const HistoryDialog = lazy(async () => ({ default: (await import('./history-dialog.tsx')).HistoryDialog }));

export interface HistoryProps {
  document: ListedDocument;
  live?: LiveDocument;
  canEdit: boolean;
}

/** The history is open while the address has `version`: an id, or `now` for the present content. */
export function HistoryButton(props: HistoryProps) {
  const t = useTranslations('history');
  const address = useQueryString();
  return (
    <>
      <Button icon={History} title={t('title')} onClick={() => address.go({ version: 'now' })}>
        <span className={frame.label}>{t('button')}</span>
      </Button>
      <Suspense>{address.query.get('version') && <HistoryDialog {...props} address={address} />}</Suspense>
    </>
  );
}
