import type { Figure } from '../../svg/figure.ts';
import { fontFiles, TEXT_FONT } from '../fonts.ts';

const ZOOM = 2;
/** 64 MB while it is drawn. A larger figure gets less zoom. */
const MAX_PIXELS = 16_000_000;

/** On white, and by default at twice the figure's size on a screen. */
export async function figureAsPng({ svg, width, height }: Figure, zoom = ZOOM): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js');
  const image = new Resvg(svg, {
    background: '#fff',
    fitTo: { mode: 'zoom', value: Math.min(zoom, Math.sqrt(MAX_PIXELS / (width * height))) },
    font: {
      loadSystemFonts: false,
      fontFiles: fontFiles(),
      defaultFontFamily: TEXT_FONT,
      serifFamily: TEXT_FONT,
    },
    logLevel: 'off',
  });
  return image.render().asPng();
}
