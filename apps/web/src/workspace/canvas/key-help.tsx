import { Keyboard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { IconButton } from '../../ui/button.tsx';
import { Popover } from '../../ui/popover.tsx';
import styles from './frame.module.css';

const ROWS = [
  'connect',
  'box',
  'pick',
  'move',
  'clipboard',
  'duplicate',
  'remove',
  'undo',
  'zoom',
  'tidy',
] as const;

export function KeyHelp() {
  const t = useTranslations('canvas.keys');
  return (
    <Popover label={t('title')} trigger={<IconButton size="sm" icon={Keyboard} label={t('title')} />}>
      <dl className={styles.keys}>
        {ROWS.map((row) => (
          <div key={row}>
            <dt>{t(`${row}.what`)}</dt>
            <dd>{t(`${row}.how`)}</dd>
          </div>
        ))}
      </dl>
    </Popover>
  );
}
