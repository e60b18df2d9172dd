import { pointOf, type Component } from '../drawings/component.ts';
import { rotated, type Point } from '../drawings/nets.ts';
import { below, type XmlNode } from '../drawings/xml.ts';
import { FACINGS, isUpright, type Facing } from './site.ts';
import { isOutput } from './wiring.ts';

/** Where the pins of a circuit are on its symbol when that faces east, from its anchor. */
type Appearance = Map<Component, Point>;

const inOrder = (pins: readonly Component[], axis: 0 | 1) =>
  pins.toSorted((a, b) => a.origin[axis] - b.origin[axis] || a.origin[1 - axis]! - b.origin[1 - axis]!);

/** A small box, with each pin on the side that it faces away from. */
function classic(pins: readonly Component[]): Appearance {
  const facing = (way: Facing) =>
    inOrder(
      pins.filter((pin) => pin.text('facing', 'east') === way),
      isUpright(way) ? 0 : 1,
    );
  const [left, right, top, bottom] = [facing('east'), facing('west'), facing('south'), facing('north')];
  const [rows, columns] = [Math.max(left.length, right.length), Math.max(top.length, bottom.length)];
  const size = (own: number, across: number) => (own < 3 ? 30 : 10 * own + (across ? 10 : 0));
  const along = (side: Component[], most: number, across: number, pointAt: (offset: number) => Point) => {
    const margin = across || most === 2 ? 10 : most < 2 ? 15 : 5;
    return side.map(
      (pin, index) => [pin, pointAt(margin + 10 * (((most - side.length) >> 1) + index))] as const,
    );
  };
  const all = [
    ...along(right, rows, columns, (y) => [size(columns, rows), y]),
    ...along(top, columns, rows, (x) => [x, 0]),
    ...along(left, rows, columns, (y) => [0, y]),
    ...along(bottom, columns, rows, (x) => [x, size(rows, columns)]),
  ];
  const [anchorX, anchorY] = all[0]?.[1] ?? [0, 0];
  return new Map(all.map(([pin, [x, y]]) => [pin, [x - anchorX, y - anchorY]]));
}

const LETTER_WIDTH = 8;

/** Evolution's box, with inputs on the left, outputs on the right, and room for their names. */
function named(pins: readonly Component[], title: string, isFixed: boolean): Appearance {
  const [inputs, outputs] = [false, true].map((output) =>
    inOrder(
      pins.filter((pin) => isOutput(pin) === output),
      1,
    ),
  ) as [Component[], Component[]];
  const longest = (side: Component[]) =>
    side.reduce((most, pin) => Math.max(most, pin.text('label').length), 0);
  const text = isFixed
    ? 25 * LETTER_WIDTH
    : Math.max(LETTER_WIDTH * (longest(inputs) + longest(outputs)) + 35, LETTER_WIDTH * title.length + 15);
  const left = outputs.length ? -10 * Math.floor(text / 10) - 20 : 0;
  const column = (side: Component[], x: number) => side.map((pin, row) => [pin, [x, 20 * row]] as const);
  return new Map([...column(inputs, left), ...column(outputs, 0)]);
}

function custom(pins: readonly Component[], drawn: XmlNode): Appearance {
  const centreOf = ({ attributes, place }: XmlNode): Point => {
    const [x, y] = pointOf([attributes.get('x'), attributes.get('y')], place);
    const [width, height] = pointOf([attributes.get('width') ?? '0', attributes.get('height') ?? '0'], place);
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const [anchor] = below(drawn, 'circ-anchor');
  const [anchorX, anchorY] = anchor ? centreOf(anchor) : [0, 0];
  const turns = Math.max(
    0,
    FACINGS.findIndex((facing) => facing === anchor?.attributes.get('facing')),
  );
  const byOrigin = new Map(pins.map((pin) => [`${pin.origin}`, pin]));
  return new Map(
    below(drawn, 'circ-port').flatMap((port) => {
      const pin = byOrigin.get(port.attributes.get('pin') ?? '');
      const [x, y] = centreOf(port);
      return pin ? [[pin, rotated([x - anchorX, y - anchorY], 4 - turns)] as const] : [];
    }),
  );
}

/** The shapes that a circuit's symbol may have, the likeliest first; none if it has a style that we do not know. */
export function appearancesOf(
  circuit: Component,
  node: XmlNode,
  pins: readonly Component[],
  isEvolution: boolean,
): Appearance[] {
  const [drawn] = below(node, 'appear');
  const style = circuit.text('appearance', drawn ? 'custom' : '');
  if (style === 'custom' && drawn) return [custom(pins, drawn)];
  if (style === 'classic' || !isEvolution) return [classic(pins)];
  if (style === 'evolution') return [];
  const isFixed = circuit.flag('circuitnamedboxfixedsize');
  const boxes = [isFixed, !isFixed].map((fixed) => named(pins, circuit.name, fixed));
  if (style) return boxes;
  return circuit.flag('circuitnamedbox') ? [...boxes, classic(pins)] : [classic(pins), ...boxes];
}
