import { MessageSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../../ui/button.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import styles from './comments.module.css';
import { OPEN, useComments } from './comments.ts';

export function CommentsButton() {
  const t = useTranslations('comments');
  const { threads, shown, show } = useComments();
  const count = threads?.length ?? 0;
  return (
    <Tooltip content={t('title')}>
      <Button
        variant="ghost"
        icon={MessageSquare}
        className={styles.toggle}
        aria-label={t('button', { count })}
        aria-pressed={Boolean(shown)}
        onClick={() => show(shown ? '' : OPEN)}
      >
        {count > 0 && count}
      </Button>
    </Tooltip>
  );
}
