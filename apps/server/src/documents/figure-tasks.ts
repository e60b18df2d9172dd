import type { Locale } from '@sintez/core/derivation';
import { drawFigure, type FigureBlock, type SymbolSet } from '@sintez/render';

interface Drawing {
  block: FigureBlock;
  locale: Locale;
  symbols: SymbolSet;
}

export const svgTask = ({ block, ...options }: Drawing) => drawFigure(block, options).svg;

export async function pngTask({ block, ...options }: Drawing): Promise<string> {
  const { figureAsPng } = await import('@sintez/render/report');
  return Buffer.from(await figureAsPng(drawFigure(block, options))).toString('base64');
}
