import { plainText, type FlowchartBlock, type GraphBlock } from '@sintez/core/derivation';
import { sketchOf } from '@sintez/core/sketch';
import { automatonSnapshot, gsaSnapshot } from '@sintez/documents';
import { layOutChart, layOutSketch } from '@sintez/render';
import { useLocale } from 'next-intl';
import { OpenSnapshot } from '../documents/open-snapshot.tsx';

export function OpenInEditor({ block }: { block: GraphBlock | FlowchartBlock }) {
  return (
    <OpenSnapshot
      caption={plainText(block.caption, useLocale())}
      snapshot={() =>
        block.kind === 'graph'
          ? automatonSnapshot(layOutSketch(sketchOf(block.machine)))
          : gsaSnapshot(layOutChart(block.chart))
      }
    />
  );
}
