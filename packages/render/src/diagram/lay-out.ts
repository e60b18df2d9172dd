import { pinKey, portsOf, type Diagram, type Library, type Port, type Wire } from '@sintez/core/diagram';
import { arrange, type LayoutEngine, type LayoutNode, type Places } from '../drawing/arrange.ts';
import { GRID } from '../drawing/grid.ts';
import { inColumns } from './columns.ts';
import { pinPlaces, placeParts, type PlacedPart } from './geometry.ts';

/** Past this many wires the engine takes tens of seconds. */
const MAX_ENGINE_WIRES = 700;

function byEngine(
  engine: LayoutEngine,
  parts: readonly PlacedPart[],
  wires: readonly Wire[],
  sides: Port[][],
) {
  const options = new Map(
    sides.flatMap((ports, side) =>
      ports.map(({ id }, place) => [
        id,
        {
          'elk.layered.layering.layerConstraint': side ? 'LAST_SEPARATE' : 'FIRST_SEPARATE',
          'elk.position': `(0,${place})`,
        },
      ]),
    ),
  );
  const nodes = parts.map(({ part, shape, width, height }): LayoutNode => ({
    id: part.id,
    width,
    height,
    options: options.get(part.id),
    pins: (['inputs', 'outputs'] as const).flatMap((side) =>
      shape[side].map(({ id, at }) => ({
        id: pinKey({ part: part.id, pin: id }),
        at,
        side: side === 'inputs' ? 'WEST' : 'EAST',
      })),
    ),
  }));
  return arrange(
    engine,
    nodes,
    wires.map(({ from, to }) => [pinKey(from), pinKey(to)]),
    {
      'elk.direction': 'RIGHT',
      'elk.spacing.nodeNode': `${3 * GRID}`,
      'elk.spacing.edgeNode': `${2 * GRID}`,
      'elk.layered.spacing.nodeNodeBetweenLayers': `${4 * GRID}`,
      'elk.layered.crossingMinimization.semiInteractive': 'true',
      'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
      'elk.layered.nodePlacement.strategy': parts.length > 100 ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX',
    },
  );
}

/** The order of the ports is part of what a circuit means, so they take their places in that order. */
function keepOrder(places: Places, ports: readonly PlacedPart[], alignRight: boolean): void {
  const own = ports.map(({ part }) => places.get(part.id)!);
  const heights = own.map(({ y }) => y).sort((a, b) => a - b);
  const edge = ports.reduce(
    (most, { width }, at) => Math.max(most, own[at]!.x + (alignRight ? width : 0)),
    -Infinity,
  );
  let free = -Infinity;
  ports.forEach(({ part, width, height }, at) => {
    const y = Math.max(free, heights[at]!);
    places.set(part.id, { x: alignRight ? edge - width : edge, y });
    free = y + height + GRID;
  });
}

/** The same circuit, tidily placed from left to right. */
export async function layOutDiagram(
  diagram: Diagram,
  library: Library,
  engine: LayoutEngine,
): Promise<Diagram> {
  const parts = placeParts(diagram, library);
  const [targets, sources] = [pinPlaces(parts, 'inputs'), pinPlaces(parts, 'outputs')];
  const wires = diagram.wires.filter(({ from, to }) => sources.has(pinKey(from)) && targets.has(pinKey(to)));
  const { inputs, outputs } = portsOf(diagram);
  const places =
    wires.length + parts.length / 4 > MAX_ENGINE_WIRES
      ? inColumns(parts, wires)
      : await byEngine(engine, parts, wires, [inputs, outputs]);
  const byId = new Map(parts.map((placed) => [placed.part.id, placed]));
  for (const ports of [inputs, outputs])
    keepOrder(
      places,
      ports.map(({ id }) => byId.get(id)!),
      ports === inputs,
    );
  return { ...diagram, parts: diagram.parts.map((part) => ({ ...part, ...places.get(part.id) })) };
}
