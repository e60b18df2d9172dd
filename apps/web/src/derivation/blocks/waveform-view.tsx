import { drawFigure } from '@sintez/render';
import { useLocale } from 'next-intl';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function WaveformView({ block, number }: BlockProps<'waveform'>) {
  const figure = drawFigure(block, { locale: useLocale(), symbols: 'gost' });
  const details = block.signals.map(
    ({ name, values }) => `${name}: ${values.map((value) => value ?? 'X').join(' ')}`,
  );
  return <FigureView figure={figure} number={number} caption={block.caption} details={details} />;
}
