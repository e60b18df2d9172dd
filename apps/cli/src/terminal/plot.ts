import { plainText, type Locale, type PlotBlock } from '@sintez/core/derivation';
import { grid } from './layout.ts';

/** A plot as the table of its points. */
export function plotText({ xTitle, yTitle, series }: PlotBlock, locale: Locale): string {
  return grid(
    [{ title: [], left: true }, ...[xTitle, yTitle].map((title) => ({ title: [plainText(title, locale)] }))],
    series.flatMap(({ name, points }) =>
      points.map(({ x, y }, at) => ({
        cells: [at ? '' : plainText(name, locale), String(x), String(y)],
        divider: !at,
      })),
    ),
  );
}
