import { symbol, text } from '@sintez/core/derivation';
import type { Part } from '@sintez/core/diagram';
import { body, bubble, drawGate, line, type SymbolSet } from '../schematic/symbols.ts';
import { INK, PAPER } from '../svg/figure.ts';
import { element, path } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import { LEAD, NAME_SIZE, PIN_SIZE, SIGN_SIZE, type PlacedPin, type Shape } from './shape.ts';

export const BUS_STROKE = 3;

const lead = ({ at: [x, y], width }: PlacedPin, to: number) =>
  element('path', { d: path`M${x} ${y}H${to}`, ...INK, 'stroke-width': width > 1 ? BUS_STROKE : undefined });

const leads = ({ inputs, outputs, width }: Shape) => [
  ...inputs.map((pin) => lead(pin, LEAD)),
  ...outputs.map((pin) => lead(pin, width - LEAD)),
];

function terminal(part: Part, { lamp, title, inputs, outputs }: Shape): string[] {
  const { x, width, height } = lamp!;
  const [isOutput, right] = [part.kind === 'output', x + width];
  const drawn = [
    isOutput ? lead(inputs[0]!, x) : lead(outputs[0]!, right),
    element('rect', { x, y: 0, width, height, rx: isOutput ? height / 2 : 2, ...PAPER, class: 'paper body' }),
  ];
  const inverse = outputs[1];
  if (inverse) {
    const [end, y] = inverse.at;
    drawn.push(line(path`M${right - 10} ${height}V${y}H${end}`), bubble([right + 3, y]));
  }
  if (title) {
    const at = isOutput ? { x: right + 5 } : { x: x - 5, anchor: 'end' as const };
    drawn.push(typeset(title, { ...at, y: 15, size: NAME_SIZE }));
  }
  if (part.kind === 'constant')
    drawn.push(typeset(text(part.value), { x: x + width / 2, y: 15, size: SIGN_SIZE, anchor: 'middle' }));
  if (part.kind === 'clock') drawn.push(line(path`M${x + 3} 14h4V6h6v8h4`));
  return drawn;
}

function busBar(shape: Shape, splits: boolean): string[] {
  const [pieces, whole] = splits ? [shape.outputs, shape.inputs[0]!] : [shape.inputs, shape.outputs[0]!];
  const bar = splits ? LEAD : shape.width - LEAD;
  const label = ({ name, at: [, y] }: PlacedPin) =>
    typeset(text(name), {
      x: splits ? bar + 6 : bar - 6,
      y: y - 3,
      size: 10,
      anchor: splits ? undefined : 'end',
    });
  return [
    ...[whole, ...pieces].map((pin) => lead(pin, bar)),
    element('path', { d: path`M${bar} 6V${shape.height - 6}`, ...INK, 'stroke-width': 5 }),
    ...pieces.map(label),
  ];
}

/** GOST rules off the fields of the pins' names; ANSI leaves them open. */
function box(shape: Shape, symbols: SymbolSet): string[] {
  const { height, inputs, outputs, title, fields } = shape;
  const [left, right] = [LEAD, shape.width - LEAD];
  const [from, to] = [left + fields![0], right - fields![1]];
  const rules = [from, to].filter((x) => symbols === 'gost' && x > left && x < right);
  return [
    ...leads(shape),
    body(path`M${left} 0H${right}V${height}H${left}Z`),
    ...rules.map((x) => line(path`M${x} 0V${height}`)),
    typeset(title!, { x: (from + to) / 2, y: 15, size: SIGN_SIZE, anchor: 'middle' }),
    ...inputs.flatMap(({ name, clock, at: [, y] }) => [
      ...(clock ? [line(path`M${left} ${y - 4}l7 4l-7 4`)] : []),
      typeset(text(name), { x: left + (clock ? 10 : 4), y: y + 4, size: PIN_SIZE }),
    ]),
    ...outputs.flatMap(({ name, inverted, at: [, y] }) => [
      ...(inverted ? [bubble([right + (symbols === 'gost' ? 0 : 3.5), y])] : []),
      typeset(text(name), { x: right - 4, y: y + 4, size: PIN_SIZE, anchor: 'end' }),
    ]),
  ];
}

function symbolOf(part: Part, shape: Shape, symbols: SymbolSet): string[] {
  if (part.kind === 'splitter' || part.kind === 'joiner') return busBar(shape, part.kind === 'splitter');
  if (part.kind !== 'gate') return shape.lamp ? terminal(part, shape) : box(shape, symbols);
  const [left, right] = [LEAD, shape.width - LEAD];
  const outline = {
    left,
    right,
    top: 0,
    bottom: shape.height,
    inputs: shape.inputs.map(({ at: [, y] }) => [left, y] as const),
    outputs: shape.outputs.map(({ at: [, y] }) => [right, y] as const),
  };
  return [...leads(shape), ...drawGate(outline, part.type, symbols)];
}

/** SVG markup, with the part's top left corner at the origin. A label stands above it. */
export function drawPart(part: Part, shape: Shape, symbols: SymbolSet): string {
  const isNamed = part.label && (!shape.lamp || part.kind === 'constant');
  const label = isNamed
    ? typeset(symbol(part.label), { x: shape.width / 2, y: -5, size: 14, anchor: 'middle' })
    : '';
  return symbolOf(part, shape, symbols).join('') + label;
}
