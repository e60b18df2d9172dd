import { Check, CloudOff, Eye, RefreshCw, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { LiveState } from './live-document.ts';
import styles from './live.module.css';

const ICONS = {
  connecting: RefreshCw,
  saving: RefreshCw,
  saved: Check,
  offline: CloudOff,
  viewing: Eye,
  refused: TriangleAlert,
};

function wordFor({ connection, access, unsent, tooLarge }: LiveState): keyof typeof ICONS {
  if (tooLarge) return 'refused';
  if (connection !== 'online') return connection;
  if (access === 'view') return 'viewing';
  return unsent ? 'saving' : 'saved';
}

export function SaveStatus({ state }: { state: LiveState }) {
  const t = useTranslations('workspace.save');
  const word = wordFor(state);
  const Icon = ICONS[word];
  return (
    <span className={styles.status} data-save={word} title={t(`${word}Hint`)}>
      <Icon size={15} aria-hidden />
      {t(word)}
    </span>
  );
}
