import { SaxesParser } from 'saxes';
import svgPath from 'svgpath';
import type { Figure } from '../../svg/figure.ts';

/** The presentation attributes that a shape has or inherits, with `currentColor` resolved. */
export type Style = Readonly<Record<string, string>>;

/** An SVG path command, absolute, and one of M, L, C and Z. */
export type Step = { command: string; points: number[] };

export type Shape =
  | { kind: 'path'; steps: Step[]; style: Style }
  | { kind: 'text'; text: string; x: number; y: number; angle: number; style: Style };

interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A figure without groups or transforms, and the part of it to show. */
export interface Drawing {
  frame: Frame;
  shapes: Shape[];
}

const INHERITED = /^(color$|fill|stroke|font-(size|style|weight)|text-anchor)/;

function roundedBox(x: number, y: number, width: number, height: number, r: number): string {
  const corner = (dx: number, dy: number) => (r ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
  const side = (command: string, length: number) => (length ? command + length : '');
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${x + r} ${y}${side('h', across)}${corner(1, 1)}${side('v', down)}${corner(-1, 1)}${side('h', -across)}${corner(-1, -1)}${side('v', -down)}${corner(1, -1)}Z`;
}

function outlineOf(name: string, attributes: Style): string {
  const n = (key: string) => Number(attributes[key] ?? 0);
  switch (name) {
    case 'path':
      return attributes.d ?? '';
    case 'rect':
      return roundedBox(n('x'), n('y'), n('width'), n('height'), n('rx'));
    case 'circle':
      return roundedBox(n('cx') - n('r'), n('cy') - n('r'), 2 * n('r'), 2 * n('r'), n('r'));
    case 'line':
      return `M${n('x1')} ${n('y1')}L${n('x2')} ${n('y2')}`;
    case 'polyline':
      return `M${attributes.points}`;
    case 'svg':
    case 'g':
    case 'title':
      return '';
    default:
      throw new Error(`A report cannot draw the SVG element <${name}>.`);
  }
}

function stepsOf(outline: string, transform: string): Step[] {
  const steps: Step[] = [];
  svgPath(outline)
    .transform(transform)
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _, x, y) => {
      const [command, ...points] = segment as [string, ...number[]];
      const [a = 0, b = 0, c = 0, d = 0] = points;
      const towards = (from: number, control: number) => (from + 2 * control) / 3;
      if (command === 'H') steps.push({ command: 'L', points: [a, y] });
      else if (command === 'V') steps.push({ command: 'L', points: [x, a] });
      else if (command !== 'Q') steps.push({ command, points });
      else
        steps.push({
          command: 'C',
          points: [towards(x, a), towards(y, b), towards(c, a), towards(d, b), c, d],
        });
    });
  return steps;
}

function resolved({ color = '#000', ...style }: Style): Style {
  const paint = (value = 'none') => (value === 'currentColor' ? color : value);
  return { ...style, fill: paint(style.fill), stroke: paint(style.stroke) };
}

/** Reads back one of our own figures, for the formats that cannot take its SVG as it is. */
export function shapesOf({ svg }: Figure): Shape[] {
  const shapes: Shape[] = [];
  const open = [{ style: {} as Style, transform: '', text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes }) => {
    const { style, transform } = open.at(-1)!;
    const own = Object.entries(attributes).filter(([key]) => INHERITED.test(key));
    open.push({
      style: { ...style, ...Object.fromEntries(own) },
      transform: `${transform} ${attributes.transform ?? ''}`,
      text: '',
    });
  });
  parser.on('text', (text) => void (open.at(-1)!.text += text));
  parser.on('closetag', ({ name, attributes }) => {
    const { style: inherited, transform, text } = open.pop()!;
    const style = resolved(inherited);
    if (name === 'text') {
      const baseline = stepsOf(`M${attributes.x ?? 0} ${attributes.y ?? 0}h1`, transform);
      const [x = 0, y = 0, u = 0, v = 0] = baseline.flatMap(({ points }) => points);
      shapes.push({ kind: 'text', text, x, y, angle: (Math.atan2(v - y, u - x) * 180) / Math.PI, style });
    } else {
      const steps = stepsOf(outlineOf(name, attributes), transform);
      if (steps.length && (style.fill !== 'none' || style.stroke !== 'none'))
        shapes.push({ kind: 'path', steps, style });
    }
  });
  parser.write(svg).close();
  return shapes;
}

/** Leaves out the shapes that lie wholly beyond one edge of the frame. */
export function shapesWithin(shapes: readonly Shape[], { x, y, width, height }: Frame): Shape[] {
  return shapes.filter((shape) => {
    const points = shape.kind === 'text' ? [shape.x, shape.y] : shape.steps.flatMap((step) => step.points);
    const reach = shape.kind === 'text' ? 16 * shape.text.length : 2;
    const meets = (axis: number, from: number, length: number) =>
      points.some((value, at) => at % 2 === axis && value >= from - reach) &&
      points.some((value, at) => at % 2 === axis && value <= from + length + reach);
    return meets(0, x, width) && meets(1, y, height);
  });
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;
