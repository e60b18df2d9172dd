import { drawMap } from '@sintez/render';
import type { BlockProps } from './block-view.tsx';
import { FigureView } from './figure-view.tsx';

export function MapView({ block, number }: BlockProps<'map'>) {
  const terms = block.loops.map(({ label }) => label);
  return <FigureView figure={drawMap(block)} number={number} caption={block.caption} details={terms} />;
}
