import type { Message } from '@sintez/core/derivation';
import { useTranslations } from 'next-intl';
import { Localized } from '../localized.tsx';
import styles from './blocks.module.css';

interface CaptionProps {
  of: 'table' | 'figure';
  number: number;
  caption: Message;
  id?: string;
}

export function Caption({ of, number, caption, id }: CaptionProps) {
  const t = useTranslations('derivation');
  return (
    <figcaption id={id} className={styles.caption}>
      <b>{t(of, { number })}</b> <Localized content={caption} />
    </figcaption>
  );
}
