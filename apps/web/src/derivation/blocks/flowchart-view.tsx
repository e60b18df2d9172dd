import { writeLsa } from '@sintez/core/gsa';
import { drawFlowchart } from '@sintez/render';
import { useLocale } from 'next-intl';
import { useMemo } from 'react';
import { OpenInEditor } from '../../workspace/control/open-in-editor.tsx';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function FlowchartView({ block, number }: BlockProps<'flowchart'>) {
  const locale = useLocale();
  const figure = useMemo(() => drawFlowchart(block, { locale }), [block, locale]);
  const lsa = useMemo(() => writeLsa(block.chart, block.marks), [block]);
  return (
    <FigureView figure={figure} number={number} caption={block.caption} details={[lsa]}>
      <OpenInEditor block={block} />
    </FigureView>
  );
}
