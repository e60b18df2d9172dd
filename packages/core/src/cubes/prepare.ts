import { Budget } from '../search/budget.ts';
import { complementOf } from './complement.ts';
import { opposite, type Cover, type CubeProblem } from './cover.ts';

/** Whether two cubes share a point of some output. */
export function meets(a: Cover, first: number, b: Cover, second: number): boolean {
  const { inputWords, stride } = a;
  const [at, other] = [first * stride, second * stride];
  let word = 0;
  for (; word < inputWords; word++) if (opposite(a.data[at + word]!) & b.data[other + word]!) return false;
  for (; word < stride; word++) if (a.data[at + word]! & b.data[other + word]!) return true;
  return false;
}

/** The cubes of one cover that meet another. */
const touching = (cover: Cover, other: Cover) =>
  cover.numbers().filter((cube) => {
    for (let own = 0; own < other.count; own++) if (meets(cover, cube, other, own)) return true;
    return false;
  });

/** Zeros without the don't-cares that lie in them, which win. */
function withoutFree(off: Cover, free: Cover): Cover {
  const touched = new Set(touching(off, free));
  const result = off.pick(off.numbers().filter((cube) => !touched.has(cube)));
  const { inputWords, stride } = off;
  for (const cube of touched) {
    const near = free.pick(free.numbers().filter((other) => meets(off, cube, free, other)));
    for (let at = 0; at < near.count * stride; at++)
      if (at % stride < inputWords) near.data[at]! &= ~off.data[cube * stride + (at % stride)]!;
    // Zeros that cannot be cut are kept whole, which is safe.
    const rest = complementOf(near, new Budget(1e7));
    if (!rest) result.add(off.data, cube * stride);
    for (let own = 0; rest && own < rest.count; own++) {
      const at = result.add(rest.data, own * stride);
      for (let word = 0; word < stride; word++)
        if (word < inputWords) result.data[at + word]! |= off.data[cube * stride + word]!;
        else result.data[at + word]! &= off.data[cube * stride + word]!;
    }
  }
  return result.merged();
}

/**
 * The same problem in the form that is quickest to work on. Where don't-cares outnumber the ones, it is easier to ask
 * about the ones within a cube than about the cube less its don't-cares, so the known `zeros` stand in for those.
 */
export function prepared({ on: ones, free, off }: CubeProblem, zeros?: Cover): CubeProblem {
  const on = ones.merged();
  if (!free?.count) return { on, off: off?.merged() };
  if (!off && !(zeros && 2 * free.connections() > on.connections())) return { on, free: free.merged() };
  const inOnes = free.pick(touching(free, on));
  return { on, off: off ? withoutFree(off, free) : zeros, free: inOnes.count ? inOnes : undefined };
}
