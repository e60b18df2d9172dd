import { append } from '@sintez/core/collections';
import { pinKey, portsOf, type Diagram, type Library, type Part, type Wire } from '@sintez/core/diagram';
import { GRID, snapped, type Rectangle } from '../drawing/grid.ts';
import { junctionsOf } from '../drawing/junctions.ts';
import { routeWires } from '../drawing/wires.ts';
import type { Point } from '../svg/markup.ts';
import { shapeOf, type Shape } from './shape.ts';

export interface PlacedPart extends Rectangle {
  part: Part;
  /** A port's own name; otherwise the label. */
  name: string;
  shape: Shape;
}

export interface RoutedWire extends Wire {
  width: number;
  route: Point[];
  junctions: Point[];
}

export function placeParts(diagram: Diagram, library: Library): PlacedPart[] {
  const { inputs, outputs } = portsOf(diagram);
  const names = new Map([...inputs, ...outputs].map(({ id, name }) => [id, name]));
  return diagram.parts.map((part) => {
    const name = names.get(part.id) ?? part.label;
    const shape = shapeOf(part, library, name);
    return {
      part,
      name,
      shape,
      x: snapped(part.x),
      y: snapped(part.y),
      width: shape.width,
      height: shape.height,
    };
  });
}

/** By `pinKey`, where each pin of one side lies on the plane. */
export const pinPlaces = (parts: readonly PlacedPart[], side: 'inputs' | 'outputs') =>
  new Map(
    parts.flatMap(({ part, shape, x, y }) =>
      shape[side].map(({ id, at, width }) => [
        pinKey({ part: part.id, pin: id }),
        { at: [x + at[0], y + at[1]] as Point, width },
      ]),
    ),
  );

/** With the label above it. */
const extentOf = (placed: PlacedPart): Rectangle =>
  placed.part.label && !placed.shape.lamp
    ? { ...placed, y: placed.y - GRID, height: placed.height + GRID }
    : placed;

/** A wire to a pin that is gone is left out. */
export function routeDiagram(parts: readonly PlacedPart[], wires: readonly Wire[]): RoutedWire[] {
  const [inputs, outputs] = [pinPlaces(parts, 'inputs'), pinPlaces(parts, 'outputs')];
  const whole = wires.flatMap((wire) => {
    const net = pinKey(wire.from);
    const [source, target] = [outputs.get(net), inputs.get(pinKey(wire.to))];
    return source && target ? { wire, net, width: source.width, from: source.at, to: target.at } : [];
  });
  const routes = routeWires(parts.map(extentOf), whole);
  const nets = new Map<string, RoutedWire[]>();
  const routed = whole.map(({ wire, net, width }, place) => {
    const own: RoutedWire = { ...wire, width, route: routes[place]!, junctions: [] };
    append(nets, net, own);
    return own;
  });
  for (const net of nets.values())
    junctionsOf(net.map(({ route }) => route)).forEach((points, place) => (net[place]!.junctions = points));
  return routed;
}
