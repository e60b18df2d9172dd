import { diagramOf, pinKey, portsOf } from '@sintez/core/diagram';
import { expect, it } from 'vitest';
import { elk } from '../elk.ts';
import { randomNetlist } from '../schematic/testing/random-netlist.ts';
import { drawDiagram } from './draw-diagram.ts';
import { placeParts, routeDiagram } from './geometry.ts';
import { layOutDiagram } from './lay-out.ts';

const library = new Map();

const stretchesOf = ({ route, from }) =>
  route.slice(1).map(([x, y], at) => {
    const [lastX, lastY] = route[at];
    expect(x === lastX || y === lastY).toBe(true);
    const [width, height] = [Math.abs(x - lastX), Math.abs(y - lastY)];
    return { net: pinKey(from), x: Math.min(x, lastX), y: Math.min(y, lastY), width, height };
  });

const common = (a, b) => [
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x),
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y),
];
const enters = (a, box) =>
  a.x < box.x + box.width && box.x < a.x + a.width && a.y < box.y + box.height && box.y < a.y + a.height;

it.each([1, 2, 3, 4, 5, 6])(
  'lays out a random circuit with no wire through a part or along another (seed %i)',
  async (seed) => {
    const original = diagramOf(randomNetlist(seed, 8 * seed, seed % 3));
    const diagram = await layOutDiagram(original, library, elk);
    const order = (own) => Object.values(portsOf(own)).map((ports) => ports.map(({ id }) => id));
    expect(order(diagram)).toEqual(order(original));

    const parts = placeParts(diagram, library);
    const wires = routeDiagram(parts, diagram.wires);
    expect(wires).toHaveLength(diagram.wires.length);
    const stretches = wires.flatMap(stretchesOf);
    expect(
      parts.filter((part) => [...parts, ...stretches].some((other) => other !== part && enters(other, part))),
    ).toEqual([]);
    const runsAlong = (a, b) =>
      a.net !== b.net && Math.min(...common(a, b)) === 0 && Math.max(...common(a, b)) > 0;
    expect(stretches.filter((a) => stretches.some((b) => runsAlong(a, b)))).toEqual([]);
  },
);

it('lays out a circuit too large for the engine, with no part on another', async () => {
  const parts = placeParts(await layOutDiagram(diagramOf(randomNetlist(1, 400, 3)), library, elk), library);
  expect(parts.filter((part) => parts.some((other) => other !== part && enters(other, part)))).toEqual([]);
});

it('keeps a label as text', () => {
  const part = { id: 'a', kind: 'output', width: 1, label: '<script>&', x: 0, y: 0 };
  const { svg } = drawDiagram({ parts: [part], wires: [], tests: [] }, { library, symbols: 'gost' });
  expect(svg).toContain('&lt;script&gt;&amp;');
});
