import type { Locale } from '@sintez/core/derivation';
import { drawFigure, type Figure, type FigureBlock, type SymbolSet } from '@sintez/render';

interface Drawing {
  block: FigureBlock;
  locale: Locale;
  symbols: SymbolSet;
}

export const svgTask = ({ block, ...options }: Drawing) => drawFigure(block, options).svg;

export async function pngOf(figure: Figure): Promise<string> {
  const { figureAsPng } = await import('@sintez/render/report');
  return Buffer.from(await figureAsPng(figure)).toString('base64');
}

export const pngTask = ({ block, ...options }: Drawing) => pngOf(drawFigure(block, options));
