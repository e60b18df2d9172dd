import type { ControlExample } from '@sintez/coursework';
import { drawFlowchart, drawGraph } from '@sintez/render';
import { useLocale } from 'next-intl';
import styles from './gallery.module.css';

/** An example never changes, so it is laid out once for each language. */
const thumbnails = new Map<string, string>();

export function ControlThumbnail({ example: { id, subject } }: { example: ControlExample }) {
  const locale = useLocale();
  const key = `${id} ${locale}`;
  if (!thumbnails.has(key))
    thumbnails.set(key, ('chart' in subject ? drawFlowchart(subject, { locale }) : drawGraph(subject)).svg);
  return (
    <div
      aria-hidden
      className={'chart' in subject ? styles.top : styles.thumbnail}
      dangerouslySetInnerHTML={{ __html: thumbnails.get(key)! }}
    />
  );
}
