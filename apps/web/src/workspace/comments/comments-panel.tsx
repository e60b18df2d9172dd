import { lineFinder, sourceOf } from '@sintez/documents';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type KeyboardEvent } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { useText } from '../code/use-text.ts';
import { PaneHeader } from '../frame/panes.tsx';
import type { LiveDocument } from '../live/live-document.ts';
import styles from './comments.module.css';
import { OPEN, RESOLVED, useComments } from './comments.ts';
import { LineOf } from './place-label.tsx';
import { OpenThreads, ResolvedThreads } from './thread-lists.tsx';

function Panel({ live }: { live: LiveDocument }) {
  const t = useTranslations('comments');
  const { shown, show, start } = useComments();
  const [opener] = useState(document.activeElement);
  const text = sourceOf(live.doc);
  // Each edit may move the lines.
  useText(text);

  function close() {
    show('');
    if (opener instanceof HTMLElement) opener.focus();
  }

  function onKeyDown({ key, target, currentTarget }: KeyboardEvent) {
    // Keys also bubble up from menus and dialogs, which close by themselves.
    if (key === 'Escape' && currentTarget.contains(target as Node)) close();
  }

  return (
    <aside className={styles.panel} aria-label={t('title')} onKeyDown={onKeyDown}>
      <PaneHeader title={t('title')}>
        <IconButton icon={Plus} size="sm" label={t('onDocument')} onClick={() => start({})} />
        <IconButton icon={X} size="sm" label={t('close')} onClick={close} />
      </PaneHeader>
      <div className={styles.filter}>
        <Segmented<string>
          label={t('filter')}
          value={shown === RESOLVED ? RESOLVED : OPEN}
          onChange={show}
          options={([OPEN, RESOLVED] as const).map((value) => ({ value, label: t(value) }))}
        />
      </div>
      <div className={styles.list}>
        <LineOf value={lineFinder(text)}>{shown === RESOLVED ? <ResolvedThreads /> : <OpenThreads />}</LineOf>
      </div>
    </aside>
  );
}

export const CommentsPanel = ({ live }: { live: LiveDocument }) =>
  useComments().shown ? <Panel live={live} /> : null;
