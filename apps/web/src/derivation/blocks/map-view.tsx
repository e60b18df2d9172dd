import { plainText } from '@sintez/core/derivation';
import { drawMap } from '@sintez/render';
import { useLocale } from 'next-intl';
import { Drawing } from '../drawing.tsx';
import type { BlockProps } from './block-view.tsx';
import styles from './blocks.module.css';
import { Caption } from './caption.tsx';

export function MapView({ block, number }: BlockProps<'map'>) {
  const locale = useLocale();
  const label = [block.caption, ...block.loops.map(({ label }) => label)].map((part) =>
    plainText(part, locale),
  );
  return (
    <figure className={styles.figure}>
      <Drawing figure={drawMap(block)} label={label.join('; ')} />
      <Caption of="figure" number={number} caption={block.caption} />
    </figure>
  );
}
