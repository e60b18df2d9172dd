import { SYMBOL_SETS, type SymbolSet } from '../choices.ts';
import type { FlipFlop, GateType } from '@sintez/core/circuit';
import { text, type Box } from '@sintez/core/derivation';
import { INK, PAPER } from '../svg/figure.ts';
import { element, path, type Point } from '../svg/markup.ts';
import { typeset } from '../svg/typeset.ts';
import type { PlacedPart } from './layout.ts';

/** The rectangles of GOST 2.743, or the distinctive shapes of ANSI/IEEE 91. */
export { SYMBOL_SETS, type SymbolSet };

type Shape = 'and' | 'or' | 'xor' | 'buf';

const GATES: Record<GateType, { shape: Shape; inverts?: true }> = {
  and: { shape: 'and' },
  or: { shape: 'or' },
  xor: { shape: 'xor' },
  buf: { shape: 'buf' },
  nand: { shape: 'and', inverts: true },
  nor: { shape: 'or', inverts: true },
  xnor: { shape: 'xor', inverts: true },
  not: { shape: 'buf', inverts: true },
};

const GOST_SIGNS: Record<Shape, string> = { and: '&', or: '1', xor: 'M2', buf: '1' };
const PIN_NAMES: Record<FlipFlop['type'], string> = { d: 'DC', t: 'TC', rs: 'RCS', jk: 'JCK' };
const BUBBLE = 3.5;

/** The box of a symbol, and the points on it at which wires end. */
type Outline = Pick<PlacedPart, 'left' | 'right' | 'top' | 'bottom' | 'inputs' | 'outputs'>;

export const bubble = ([cx, cy]: Point): string => element('circle', { cx, cy, r: BUBBLE, ...PAPER });
export const line = (d: string): string => element('path', { d, ...INK });
export const body = (d: string): string => element('path', { d, ...PAPER, class: 'paper body' });
const box = ({ left, right, top, bottom }: Outline): string =>
  body(path`M${left} ${top}H${right}V${bottom}H${left}Z`);

function gostGate(placed: Outline, shape: Shape): string[] {
  const at = { x: (placed.left + placed.right) / 2, y: placed.top + 15, size: 15, anchor: 'middle' } as const;
  return [box(placed), typeset(text(GOST_SIGNS[shape]), at)];
}

/** The body keeps its proportions; a gate with many inputs gets a longer back to take them. */
function ansiGate({ left, right, inputs, outputs }: Outline, shape: Shape): string[] {
  const middle = outputs[0]![1];
  if (shape === 'buf') {
    const back = left + 9;
    return [
      line(path`M${left} ${middle}H${back}`),
      body(path`M${back} ${middle - 13}L${right} ${middle}L${back} ${middle + 13}Z`),
    ];
  }
  const half = inputs.length > 2 ? 21 : 15;
  const [top, bottom] = [middle - half, middle + half];
  const reach = Math.max(half, ...inputs.map(([, y]) => y - middle + 4));
  const wings = (x: number) =>
    inputs.length > 3 ? path`M${x} ${top}V${middle - reach}M${x} ${bottom}V${middle + reach}` : '';
  if (shape === 'and') {
    const outline = path`M${left} ${top}H${right - 17}A17 ${half} 0 0 1 ${right - 17} ${bottom}H${left}Z`;
    return [body(outline + wings(left))];
  }
  const back = shape === 'xor' ? left + 5 : left;
  const hollow = (x: number) => path`Q${x + 12} ${middle} ${x} ${top}`;
  const nose = path`M${back} ${top}Q${right - 9} ${top} ${right} ${middle}Q${right - 9} ${bottom} ${back} ${bottom}`;
  const leads = inputs.map(([, y]) => path`M${left} ${y}h${6 * Math.max(0, 1 - ((y - middle) / half) ** 2)}`);
  const secondBack = shape === 'xor' ? path`M${left} ${bottom}` + hollow(left) : '';
  return [line(leads.join('') + secondBack + wings(left)), body(`${nose}${hollow(back)}Z`)];
}

export function drawGate(placed: Outline, type: GateType, symbols: SymbolSet): string[] {
  const { shape, inverts } = GATES[type];
  const [x, y] = placed.outputs[0]!;
  const drawn = symbols === 'gost' ? gostGate(placed, shape) : ansiGate(placed, shape);
  // GOST sets the bubble on the outline, and ANSI beyond it.
  return inverts ? [...drawn, bubble([symbols === 'gost' ? x : x + BUBBLE, y])] : drawn;
}

function flipFlop(placed: PlacedPart, type: FlipFlop['type'], symbols: SymbolSet): string[] {
  const { left, right, top, bottom, inputs, outputs } = placed;
  const letter = (name: string, x: number, y: number) =>
    typeset(text(name), { x, y: y + 4, size: 12, anchor: 'middle' });
  const clock = inputs[1]![1];
  const [x, y] = outputs[1]!;
  const pins = inputs.map(([, pin], at) => letter(PIN_NAMES[type][at]!, left + (at === 1 ? 14 : 9), pin));
  const common = [box(placed), line(path`M${left} ${clock - 4}l7 4l-7 4`), ...pins];
  return symbols === 'gost'
    ? [
        ...common,
        line(path`M${left + 22} ${top}V${bottom}`),
        letter('T', left + 38, top + 11),
        bubble([x, y]),
      ]
    : [...common, letter('Q', right - 10, outputs[0]![1]), bubble([x + BUBBLE, y])];
}

function namedBox(placed: PlacedPart, { sign, inputs }: Box): string[] {
  const { left, right, top, bottom } = placed;
  const pins = placed.inputs.map(([, y], at) =>
    typeset(text(inputs[at]!.name), { x: left + 13, y: y + 4, size: 12, anchor: 'middle' }),
  );
  const title = typeset(text(sign), { x: (left + 26 + right) / 2, y: top + 15, size: 13, anchor: 'middle' });
  return [box(placed), line(path`M${left + 26} ${top}V${bottom}`), ...pins, title];
}

export function drawPart(placed: PlacedPart, symbols: SymbolSet): string[] {
  const { part } = placed;
  if (part.kind === 'gate' && part.gate.box) return namedBox(placed, part.gate.box);
  if (part.kind === 'gate') return drawGate(placed, part.gate.type, symbols);
  if (part.kind === 'flip-flop') return flipFlop(placed, part.flipFlop.type, symbols);
  // An arrowhead, since a ring would read as an inversion.
  const [x, y] = placed.inputs[0]!;
  return [element('path', { d: path`M${x + 3} ${y}l-8 -3.2v6.4Z` })];
}
