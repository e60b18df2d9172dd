import { Random } from '@sintez/core/search';
import { expect, it } from 'vitest';
import { drawStructure } from './draw-structure.ts';
import { layOutStructure } from './lay-out.ts';

function randomBlock(seed) {
  const random = new Random(seed);
  const parts = Array.from({ length: 2 + random.below(11) }, (_, at) => ({
    role: random.chance(300) ? 'memory' : 'logic',
    sign: 'MUX',
    name: `n${at}`,
    inputs: Array.from({ length: 1 + random.below(3) }, (_, pin) => ({ name: `${pin}` })),
    outputs: random.chance(300) ? ['S', 'p'] : [''],
  }));
  const links = parts.flatMap(({ inputs }, part) =>
    inputs.map((_, pin) => {
      const source = random.below(parts.length);
      return { from: [source, random.below(parts[source].outputs.length)], to: [part, pin], width: 4 };
    }),
  );
  return { kind: 'structure', parts, links };
}

const between = ([ax, ay], [bx, by]) => ({
  x: Math.min(ax, bx),
  y: Math.min(ay, by),
  width: Math.abs(ax - bx),
  height: Math.abs(ay - by),
});
const shared = (a, b) => [
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x),
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y),
];
const overlap = (a, b) => Math.min(...shared(a, b)) >= 0 && Math.max(...shared(a, b)) > 0;

it.each(Array.from({ length: 30 }, (_, seed) => seed))(
  'joins pins at right angles, clear of boxes and of other nets: seed %i',
  (seed) => {
    const block = randomBlock(seed);
    const { boxes, routes } = layOutStructure(block);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    const stretches = routes.flatMap((route, at) => {
      const { from, to } = block.links[at];
      expect([route[0][0], route.at(-1)[0]]).toEqual([
        boxes[from[0]].x + boxes[from[0]].width,
        boxes[to[0]].x,
      ]);
      return route.slice(1).map((end, step) => ({ ...between(route[step], end), net: `${from}` }));
    });
    expect(stretches.filter(({ width, height }) => width && height)).toEqual([]);
    expect(stretches.filter((own) => boxes.some((box) => overlap(own, box)))).toEqual([]);
    expect(stretches.filter((a) => stretches.some((b) => a.net !== b.net && overlap(a, b)))).toEqual([]);
  },
);

it('keeps names as text', () => {
  const block = randomBlock(1);
  block.parts[0].name = '<b>';
  expect(drawStructure(block).svg).toContain('&lt;b&gt;');
});
