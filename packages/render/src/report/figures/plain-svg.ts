import type { Figure } from '../../svg/figure.ts';
import { element, escapeXml } from '../../svg/markup.ts';
import { rounded, type Drawing, type Shape } from './shapes.ts';

function markupOf(shape: Shape, font: string): string {
  if (shape.kind === 'path') {
    const d = shape.steps.map(({ command, points }) => command + points.map(rounded).join(' ')).join('');
    return element('path', { d, ...shape.style });
  }
  const { text, x, y, angle, style } = shape;
  const transform = angle ? `rotate(${[angle, x, y].map(rounded).join(' ')})` : undefined;
  return element('text', { x, y, transform, 'font-family': font, ...style }, [escapeXml(text)]);
}

/** SVG that leaves nothing to inheritance or to `currentColor`, which office programs read unevenly. */
export function plainSvg({ frame, shapes }: Drawing, font: string): Figure {
  const { x, y, width, height } = frame;
  const viewBox = [x, y, width, height].map(rounded).join(' ');
  const children = shapes.map((shape) => markupOf(shape, font));
  return {
    svg: element('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox }, children),
    width,
    height,
  };
}
