import { refuse, type Derivation, type Locale } from '@sintez/core/derivation';
import type { Figure, SymbolSet } from '@sintez/render';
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
  const block = sections
    .flatMap(({ blocks }) => blocks)
    .find((one) => one.kind === 'circuit' || one.kind === 'plot');
  if (!block) refuse(messages.tooLargeToDraw());
  const { drawFigure } = await import('@sintez/render');
  return emitPicture(drawFigure(block, { locale, symbols }), to, output);
}

export async function emitPicture(figure: Figure, to: FigureFormat, output?: string): Promise<void> {
  if (to === 'svg') return emit(`${figure.svg}\n`, output);
  if (!output && process.stdout.isTTY) refuse(messages.noReportFile());
  const { figureAsPng } = await import('@sintez/render/report');
  return emit(await figureAsPng(figure), output);
}
