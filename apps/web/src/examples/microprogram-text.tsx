'use client';

import { Listing } from '../workspace/code/listing.tsx';
import { tokensOf } from '../workspace/microprogram/text/tokens.ts';
import styles from './gallery.module.css';
import { SourceSample } from './source-sample.tsx';

export const MicroprogramListing = ({ source }: { source: string }) => (
  <div className={styles.whole}>
    {' '}
    <Listing source={source} diagnostics={[]} by={tokensOf} />
  </div>
);

/** All the examples begin alike, so a card shows what follows the loading of the operands. */
export function MicroprogramSample({ source }: { source: string }) {
  const lines = source.split('\n').map((line) => line.replace(/\s*--.*/, ''));
  const load = lines.findIndex((line) => line.startsWith('load'));
  const blocks = lines.slice(load + 1).filter((line) => line.includes('{'));
  return <SourceSample source={blocks.join('\n')} lines={3} by={tokensOf} />;
}
