import type { GraphBuilder } from '../multi-level/graph/builder.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import type { Product } from './divisors.ts';
import type { Sums } from './extract.ts';
import { plainBuilder } from './plain.ts';

function commonest(cubes: readonly Product[]): number | undefined {
  const counts = new Map<number, number>();
  let [best, most] = [undefined as number | undefined, 1];
  for (const cube of cubes) {
    for (const literal of cube) {
      const count = (counts.get(literal) ?? 0) + 1;
      counts.set(literal, count);
      if (count > most) [best, most] = [literal, count];
    }
  }
  return best;
}

/** Takes the commonest literal out of brackets, with all else that its cubes share. */
function factored(builder: GraphBuilder, cubes: readonly Product[]): number {
  const parts: number[] = [];
  let rest = cubes;
  for (let literal; (literal = commonest(rest)) !== undefined;) {
    const chosen = literal;
    const inside = rest.filter((cube) => cube.includes(chosen));
    const common = inside[0]!.filter((own) => inside.every((cube) => cube.includes(own)));
    parts.push(
      builder.and([
        ...common,
        factored(
          builder,
          inside.map((cube) => cube.filter((own) => !common.includes(own))),
        ),
      ]),
    );
    rest = rest.filter((cube) => !cube.includes(chosen));
  }
  return builder.or([...parts, ...rest.map((cube) => builder.and(cube))]);
}

/** The plain graph of a network, with each sum in its bracket form, or else as it stands. */
export function graphOfSums({ inputCount, sums, outputs }: Sums, factors = true): Graph {
  const builder = plainBuilder(inputCount);
  const built: number[] = [];
  function literalOf(literal: number): number {
    const sum = (literal >> 1) - inputCount - 1;
    if (sum < 0) return literal;
    if (built[sum] === undefined) {
      const cubes = sums[sum]!.map((cube) => [...new Set(cube.map(literalOf))]);
      built[sum] = factors ? factored(builder, cubes) : builder.or(cubes.map((cube) => builder.and(cube)));
    }
    return built[sum] ^ (literal & 1);
  }
  return builder.finish(outputs.map(literalOf));
}
