import { drawPlot } from '@sintez/render';
import { useLocale } from 'next-intl';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function PlotView({ block, number }: BlockProps<'plot'>) {
  const figure = drawPlot(block, { locale: useLocale() });
  const details = block.series.flatMap(({ name, points }) => [
    name,
    points.map(({ x, y }) => `(${x}, ${y})`).join(' '),
  ]);
  return <FigureView figure={figure} number={number} caption={block.caption} details={details} />;
}
