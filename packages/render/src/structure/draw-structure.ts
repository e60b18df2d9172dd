import { groupsOf } from '@sintez/core/collections';
import { text, type StructureBlock, type StructurePart } from '@sintez/core/derivation';
import { framed } from '../drawing/frame.ts';
import { junctionsOf } from '../drawing/junctions.ts';
import { pathThrough } from '../drawing/wires.ts';
import { INK, PAPER, type Figure } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import { netOf } from './layers.ts';
import { layOutStructure, type StructureLayout } from './lay-out.ts';
import { BUBBLE, LABEL_SIZE, measure, PIN_SIZE, ROW, SIGN_SIZE, STUB } from './shape.ts';

const [WIRE, BUS] = [1.1, 2.6];
const ARROW = 8;
const ITALIC = { 'font-style': 'italic' };

const write = (words: string, x: number, y: number, size: number, anchor?: 'middle' | 'end', style = {}) =>
  words ? typeset(text(words), { x, y: y + size / 3, size, anchor }, style) : '';

const tipOf = (x: number, pin: StructurePart['inputs'][number]) => x - (pin.inverted ? BUBBLE : 0);

/** In a gap of its link, which ends at `x`. */
function drawLabel(label: string, x: number, y: number): string {
  if (!label) return '';
  const width = measure(label, PIN_SIZE) + 3;
  const gap = element('rect', { x: x - width, y: y - 4, width, height: 8, ...PAPER, stroke: 'none' });
  return gap + write(label, x - width / 2, y, PIN_SIZE, 'middle');
}

function drawPart(
  part: StructurePart,
  { x, y, width, height, shape }: StructureLayout['boxes'][number],
): string[] {
  const { role, sign, name } = part;
  const { left, right } = shape;
  const inputs = part.inputs.flatMap((pin, at) => {
    const [tip, row] = [tipOf(x, pin), y + ROW * shape.inputs[at]!];
    return [
      write(pin.name, x + left / 2, row, PIN_SIZE, 'middle'),
      element('path', { d: path`M${tip} ${row}l${-ARROW} -3.6v7.2Z` }),
      pin.inverted ? element('circle', { cx: x - BUBBLE / 2, cy: row, r: BUBBLE / 2, ...PAPER }) : '',
      pin.label ? element('path', { d: path`M${tip - STUB} ${row}h${STUB - ARROW}`, ...INK }) : '',
      write(pin.label ?? '', tip - STUB - 2, row, LABEL_SIZE, 'end'),
    ];
  });
  if (role === 'input' || role === 'output')
    return [...inputs, write(name, x + width / 2, y, SIGN_SIZE, 'middle', ITALIC)];
  const [centre, middle] = [x + (width + left - right) / 2, y + height / 2];
  const rules = [left, right && width - right].filter(Boolean).map((at) => path`M${x + at} ${y}v${height}`);
  return [
    element('rect', {
      x,
      y,
      width,
      height,
      ...(sign ? PAPER : {}),
      'stroke-width': role === 'memory' ? 2 : undefined,
    }),
    rules.length ? element('path', { d: rules.join(''), ...INK, 'stroke-width': 0.6 }) : '',
    write(sign, centre, middle - (name ? 9 : 0), SIGN_SIZE, 'middle'),
    write(sign && name, centre, middle + 9, LABEL_SIZE, 'middle', ITALIC),
    ...inputs,
    ...part.outputs.map((pin, at) =>
      write(pin, x + width - right / 2, y + ROW * shape.outputs[at]!, PIN_SIZE, 'middle'),
    ),
  ];
}

/** A block diagram. A part with no sign, which only gathers wires into a bus, is a solid bar. */
export function drawStructure(block: StructureBlock): Figure {
  const { parts, links } = block;
  const { boxes, routes } = layOutStructure(block);
  const nets = groupsOf(links.keys(), (at) => netOf(links[at]!)).map((own) => {
    const { width } = links[own[0]!]!;
    const [x, y] = routes[own[0]!]![0]!;
    const ends = own.map((at) => {
      const { to, label = '' } = links[at]!;
      const [end, row] = routes[at]!.at(-1)!;
      const tip = tipOf(end, parts[to[0]]!.inputs[to[1]]!);
      const points: Point[] = [...routes[at]!.slice(0, -1), [tip - ARROW, row]];
      return { d: pathThrough(points), label: drawLabel(label, tip - STUB - 1, row) };
    });
    const dots = new Map(
      junctionsOf(own.map((at) => routes[at]!))
        .flat()
        .map((dot) => [`${dot}`, dot]),
    );
    return element('g', {}, [
      element('path', { d: ends.map(({ d }) => d).join(''), ...INK, 'stroke-width': width > 1 ? BUS : WIRE }),
      ...[...dots.values()].map(([cx, cy]) => element('circle', { cx, cy, r: width > 1 ? 3.8 : 2.8 })),
      ...ends.map(({ label }) => label),
      width > 1 ? element('path', { d: path`M${x + 13} ${y + 4}l6 -8`, ...INK, 'stroke-width': 1 }) : '',
      write(width > 1 ? `${width}` : '', x + 9, y - 8, PIN_SIZE - 1, 'middle'),
    ]);
  });
  const extents = [
    ...boxes.map(({ shape: { before }, ...box }) => ({
      ...box,
      x: box.x - before,
      width: box.width + before,
    })),
    ...routes.flat().map(([x, y]) => ({ x, y, width: 0, height: 0 })),
  ];
  return framed(extents, [...nets, ...parts.flatMap((part, at) => drawPart(part, boxes[at]!))]);
}
