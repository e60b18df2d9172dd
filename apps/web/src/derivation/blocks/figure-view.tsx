import { plainText, type Content, type Message } from '@sintez/core/derivation';
import type { Figure } from '@sintez/render';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadMenu } from '../download/download-menu.tsx';
import { Drawing } from '../drawing.tsx';
import styles from './blocks.module.css';
import { Caption } from './caption.tsx';

interface FigureViewProps {
  figure: Figure;
  number: number;
  caption: Message;
  /** What it shows, for those who cannot see it. */
  details: readonly Content[];
  /** More buttons, beside the one that downloads it. */
  children?: ReactNode;
}

/** A figure that is small enough to need no zoom. */
export function FigureView({ figure, number, caption, details, children }: FigureViewProps) {
  const locale = useLocale();
  const label = [caption, ...details].map((part) => plainText(part, locale));
  return (
    <figure className={styles.figure}>
      <div className={styles.withTools}>
        <Drawing figure={figure} label={label.join('; ')} />
        <div className={styles.tools}>
          <DownloadMenu figure={figure} name={label[0]!} />
          {children}
        </div>
      </div>
      <Caption of="figure" number={number} caption={caption} />
    </figure>
  );
}
