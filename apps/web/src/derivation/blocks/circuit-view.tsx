import { plainText } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import { Schematic } from '../schematic.tsx';
import type { BlockProps } from './block-view.tsx';
import styles from './blocks.module.css';
import { Caption } from './caption.tsx';

export function CircuitView({ block, number }: BlockProps<'circuit'>) {
  const { caption, circuit, refs, labels, values } = block;
  return (
    <figure className={styles.figure}>
      <Schematic
        circuit={circuit}
        refs={refs}
        labels={labels}
        values={values}
        label={plainText(caption, useLocale())}
      />
      <Caption of="figure" number={number} caption={caption} />
    </figure>
  );
}
