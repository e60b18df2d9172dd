import { drawFigure } from '@sintez/render';
import { useLocale } from 'next-intl';
import { useMemo } from 'react';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function StructureView({ block, number }: BlockProps<'structure'>) {
  const locale = useLocale();
  const figure = useMemo(() => drawFigure(block, { locale, symbols: 'gost' }), [block, locale]);
  const names = block.parts.map(({ sign, name }) => `${sign} ${name}`.trim());
  const details = block.links.map(({ from, to }) => `${names[from[0]]} → ${names[to[0]]}`);
  return <FigureView figure={figure} number={number} caption={block.caption} details={details} />;
}
