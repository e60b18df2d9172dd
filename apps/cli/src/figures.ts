import { refuse, type Derivation, type Locale } from '@sintez/core/derivation';
import type { SymbolSet } from '@sintez/render';
import { emit } from './files.ts';
import { messages } from './messages.ts';

export const FIGURE_FORMATS = ['svg', 'png'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

/** Writes the schematic or the plot of a derivation. */
export async function emitFigure(
  { sections }: Derivation,
  { to, symbols = 'gost', output }: { to: FigureFormat; symbols?: SymbolSet; output?: string },
  locale: Locale,
): Promise<void> {
  if (to === 'png' && !output && process.stdout.isTTY) refuse(messages.noReportFile());
  const block = sections
    .flatMap(({ blocks }) => blocks)
    .find((one) => one.kind === 'circuit' || one.kind === 'plot');
  if (!block) refuse(messages.tooLargeToDraw());
  const { drawFigure } = await import('@sintez/render');
  const figure = drawFigure(block, { locale, symbols });
  if (to === 'svg') return emit(`${figure.svg}\n`, output);
  const { figureAsPng } = await import('@sintez/render/report');
  return emit(await figureAsPng(figure), output);
}
