import clsx from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { Localized } from '../localized.tsx';
import type { BlockProps } from './block-view.tsx';
import styles from './blocks.module.css';

export function MessageView({ block: { message, tone } }: BlockProps<'message'>) {
  return (
    <p className={clsx(styles.message, tone && styles[tone])}>
      {tone === 'warning' && <TriangleAlert size={16} aria-hidden />}
      <span>
        <Localized content={message} />
      </span>
    </p>
  );
}
