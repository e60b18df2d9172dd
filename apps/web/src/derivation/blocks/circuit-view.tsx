import { plainText } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import { Schematic } from '../schematic.tsx';
import type { BlockProps } from './block-view.tsx';
import styles from './blocks.module.css';
import { Caption } from './caption.tsx';

export function CircuitView({ block, number }: BlockProps<'circuit'>) {
  return (
    <figure className={styles.figure}>
      <Schematic content={block} label={plainText(block.caption, useLocale())} />
      <Caption of="figure" number={number} caption={block.caption} />
    </figure>
  );
}
