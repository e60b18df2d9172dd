import type { Figure } from '@sintez/render';
import { dataUrlOf, embeddedFonts } from './fonts.ts';

const MARGIN = 12;
/** About 300 dots to the inch. */
const PNG_SCALE = 3;
/** Within every browser's limits on a canvas. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;
/** An image loads some of its fonts only once it is drawn, and no event tells when it has them. */
const FONT_MILLISECONDS = 250;

/** The figure on a white sheet, with its fonts inside, so that it looks the same away from the page. */
async function svgOf({ svg, width, height }: Figure): Promise<Blob> {
  const sheet = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const [wide, high] = [width + 2 * MARGIN, height + 2 * MARGIN];
  sheet.setAttribute('width', String(wide));
  sheet.setAttribute('height', String(high));
  sheet.setAttribute('viewBox', `${-MARGIN} ${-MARGIN} ${wide} ${high}`);
  sheet.setAttribute('color', '#000');
  sheet.insertAdjacentHTML(
    'afterbegin',
    `<style>${await embeddedFonts(sheet.textContent)}</style>` +
      `<rect x="${-MARGIN}" y="${-MARGIN}" width="${wide}" height="${high}" fill="#fff"/>`,
  );
  return new Blob([new XMLSerializer().serializeToString(sheet)], { type: 'image/svg+xml' });
}

async function pngOf(figure: Figure): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrlOf(await svgOf(figure));
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const context = canvas.getContext('2d')!;
  const draw = () => context.drawImage(image, 0, 0, canvas.width, canvas.height);
  draw();
  await new Promise((resolve) => setTimeout(resolve, FONT_MILLISECONDS));
  draw();
  return canvas.convertToBlob();
}

export const FIGURE_FILES = { svg: svgOf, png: pngOf };
