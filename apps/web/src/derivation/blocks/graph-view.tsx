import { arcsOf } from '@sintez/core/automata';
import { plainNotation } from '@sintez/core/derivation';
import { drawGraph } from '@sintez/render';
import { useMemo } from 'react';
import { OpenInEditor } from '../../workspace/control/open-in-editor.tsx';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function GraphView({ block, number }: BlockProps<'graph'>) {
  const figure = useMemo(() => drawGraph(block), [block]);
  const { states } = block.machine;
  const details = arcsOf(block.machine).map(
    ({ from, to, labels }) =>
      `${states[from]!.name} → ${states[to]!.name}: ${labels.map(plainNotation).join(', ')}`,
  );
  return (
    <FigureView figure={figure} number={number} caption={block.caption} details={details}>
      <OpenInEditor block={block} />
    </FigureView>
  );
}
