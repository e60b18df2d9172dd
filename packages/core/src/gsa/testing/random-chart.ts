import { Random } from '../../search/random.ts';
import type { Chart, Vertex } from '../chart.ts';

/** A valid coded chart of `size` vertices besides its ends, with waits, loops of conditions and repeated conditions. */
export function randomChart(
  seed: number,
  size: number,
  { inputs = 4, outputs = 5, conditions = 512 } = {},
): Chart {
  const random = new Random(seed);
  const at = (place: number) => ({ id: `v${place}`, x: 0, y: place });
  const code = (stem: string, count: number) => stem + (1 + random.below(count));
  const vertices: Vertex[] = [{ ...at(0), kind: 'start', next: 'v1' }];
  // Every vertex is entered from the one before it, or by a jump over an operator, and every operator leads on.
  const jumpedTo = new Set<number>();
  for (let place = 1; place <= size; place++) {
    if (random.chance(conditions)) {
      const near = Math.min(size + 1, Math.max(1, place - 3 + random.below(8)));
      const other = random.chance(200) ? 1 + random.below(size + 1) : near;
      jumpedTo.add(other);
      const [one, zero] = random.shuffle([`v${place + 1}`, `v${other}`]);
      vertices.push({ ...at(place), kind: 'condition', condition: code('x', inputs), one, zero });
    } else {
      const count = random.chance(80) ? 0 : 1 + random.below(3);
      const operations = [...new Set(Array.from({ length: count }, () => code('y', outputs)))];
      const skips = place < size && jumpedTo.has(place + 1) && random.chance(600);
      if (skips) jumpedTo.add(place + 2);
      vertices.push({ ...at(place), kind: 'operator', operations, next: `v${place + (skips ? 2 : 1)}` });
    }
  }
  return { vertices: [...vertices, { ...at(size + 1), kind: 'end' }], shifts: [] };
}
