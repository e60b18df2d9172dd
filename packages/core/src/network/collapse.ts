import { Cover } from '../cubes/cover.ts';
import { FALSE, TRUE, type Graph } from '../multi-level/graph/graph.ts';
import { Budget } from '../search/budget.ts';

const MAX_CUBES = 1500;
const COMPARISONS = 3_000_000;

/** A plain graph without XORs as a cover, with each output in a phase that stays small. Undefined if it explodes. */
export function collapse({
  inputCount,
  gates,
  outputs,
}: Graph): { cover: Cover; inverted: boolean[] } | undefined {
  const budget = new Budget(COMPARISONS);
  // A cube has one bit for each literal of an input.
  const evenBits = (4n ** BigInt(inputCount + 1) - 1n) / 3n;
  const known = new Map<number, bigint[] | undefined>().set(FALSE, []).set(TRUE, [0n]);

  function absorbed(cubes: bigint[]): bigint[] | undefined {
    const kept: bigint[] = [];
    // A cube that absorbs another is the smaller number.
    for (const cube of cubes.sort((a, b) => (a < b ? -1 : 1))) {
      budget.spend(1 + kept.length);
      if (!kept.some((other) => (other & cube) === other)) kept.push(cube);
      if (kept.length > MAX_CUBES || budget.exhausted) return undefined;
    }
    return kept;
  }

  function expand(literal: number): bigint[] | undefined {
    const gate = gates[(literal >> 1) - inputCount - 1];
    if (!gate) return [1n << BigInt(literal)];
    let cubes: bigint[] | undefined = literal & 1 ? [] : [0n];
    for (const fanin of gate.fanins) {
      const part = cubesOf(fanin ^ (literal & 1));
      if (!part || !cubes || part.length * cubes.length > 20 * MAX_CUBES) return undefined;
      cubes = absorbed(
        literal & 1
          ? cubes.concat(part)
          : cubes.flatMap((a) => part.map((b) => a | b)).filter((cube) => !(cube & (cube >> 1n) & evenBits)),
      );
    }
    return cubes;
  }

  function cubesOf(literal: number): bigint[] | undefined {
    if (!known.has(literal)) known.set(literal, expand(literal));
    return known.get(literal);
  }

  const cover = new Cover(inputCount, outputs.length);
  const inverted: boolean[] = [];
  for (const [output, literal] of outputs.entries()) {
    const cubes = cubesOf(literal) ?? cubesOf(literal ^ 1);
    if (!cubes) return undefined;
    inverted.push(!cubesOf(literal));
    for (const cube of cubes) {
      const text = Array.from(
        { length: inputCount },
        (_, input) => 'X10'[Number((cube >> BigInt(2 * input + 2)) & 3n)],
      );
      cover.addText(text.join(''), '1'.padStart(output + 1, '~'));
    }
  }
  return { cover: cover.merged(), inverted };
}
