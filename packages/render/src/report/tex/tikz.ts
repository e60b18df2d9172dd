import { rounded, type Shape, type Step, type Style } from '../figures/shapes.ts';
import type { Sheet } from '../layout/sheets.ts';
import { escapeTex } from './characters.ts';
import { points } from './text.ts';

const ANCHORS: Record<string, string> = { start: 'base west', middle: 'base', end: 'base east' };
/** Text is set at one size and scaled, so that the document needs no font of an odd size. */
const BASE_SIZE = 10;

function colourOf(hex: string): string {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  return digits === '#000000' ? 'black' : `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function pathOptions(style: Style, scale: number): string[] {
  const length = (pixels: string) => points(Number(pixels) * scale);
  const dashes = style['stroke-dasharray']
    ?.split(/[ ,]+/)
    .map((dash, at) => `${at % 2 ? 'off' : 'on'} ${length(dash)}`);
  const stroked = style.stroke !== 'none';
  return [
    style.fill !== 'none' && `fill=${colourOf(style.fill!)}`,
    style['fill-opacity'] && `fill opacity=${style['fill-opacity']}`,
    stroked && `draw=${colourOf(style.stroke!)}`,
    stroked && `line width=${length(style['stroke-width'] ?? '1')}`,
    style['stroke-opacity'] && `draw opacity=${style['stroke-opacity']}`,
    style['stroke-linecap'] === 'square' && 'line cap=rect',
    style['stroke-linejoin'] === 'round' && 'line join=round',
    dashes && `dash pattern=${dashes.join(' ')}`,
  ].flatMap((option) => option || []);
}

/** The picture of one sheet of a figure. */
export function tikzOf({ drawing: { frame, shapes }, scale }: Sheet): string {
  // TeX cannot count past 16383, so a wire that runs far off the sheet is cut short.
  const within = (value: number) => rounded(Math.max(-8000, Math.min(8000, value * scale)));
  const at = (x = 0, y = 0) => `(${within(x - frame.x)},${within(frame.y - y)})`;
  const stepSource = ({ command, points: [a, b, c, d, e, f] }: Step): string => {
    if (command === 'C') return `..controls${at(a, b)}and${at(c, d)}..${at(e, f)}`;
    return command === 'Z' ? '--cycle' : `${command === 'L' ? '--' : ' '}${at(a, b)}`;
  };
  const shapeSource = (shape: Shape): string => {
    const { style } = shape;
    if (shape.kind === 'path')
      return `\\path[${pathOptions(style, scale).join(',')}]${shape.steps.map(stepSource).join('')};`;
    const bold = style['font-weight'] === 'bold' || Number(style['font-weight']) >= 600;
    const font = (bold ? '\\bfseries ' : '') + (style['font-style'] === 'italic' ? '\\itshape ' : '');
    const options = [
      `anchor=${ANCHORS[style['text-anchor'] ?? 'start']}`,
      `scale=${rounded((Number(style['font-size'] ?? 16) * scale) / BASE_SIZE)}`,
      ...(shape.angle ? [`rotate=${rounded(-shape.angle)}`] : []),
      ...(colourOf(style.fill!) === 'black' ? [] : [`text=${colourOf(style.fill!)}`]),
    ];
    return `\\node[${options.join(',')}]at${at(shape.x, shape.y)}{${font}${escapeTex(shape.text)}};`;
  };
  return [
    `\\begin{tikzpicture}[x=1bp,y=1bp,inner sep=0,outer sep=0,font=\\fontsize{${BASE_SIZE}}{${BASE_SIZE}}\\selectfont]`,
    `\\clip(0,0)rectangle${at(frame.x + frame.width, frame.y + frame.height)};`,
    ...shapes.map(shapeSource),
    '\\end{tikzpicture}',
  ].join('\n');
}
