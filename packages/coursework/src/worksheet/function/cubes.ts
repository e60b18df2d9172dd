import {
  coveredValue,
  cubeContains,
  forEachRow,
  rowsWith,
  vectorOf,
  type Cube,
  type Form,
  type TruthTable,
} from '@sintez/core/boolean';
import { refuse } from '@sintez/core/derivation';
import { placeAt } from '@sintez/core/formats';
import type { Stretch } from '../reading.ts';
import { wrong, type Verdict } from '../verdict.ts';
import { messages } from './messages.ts';

/** Cubes such as `0X1X0`, between spaces, commas or brackets. A lone dash or ∅ is the empty set. */
export function readCubes(
  whole: string,
  width: number,
  { text, from }: Stretch = { text: whole, from: 0 },
): Cube[] {
  if (/^\s*([-–—∅]|\{\s*\})\s*$/.test(text) && width > 1) return [];
  const cubes = [...text.matchAll(/[^\s,;{}()[\]]+/g)].map((match) => {
    const cube = match[0].replace(/[xх×*\-–—]/gi, 'X');
    if (!/^[01X]+$/.test(cube) || cube.length !== width)
      refuse(
        messages.notACube({ text: match[0].slice(0, 30), width }),
        placeAt(whole, from + match.index, match[0].length),
      );
    return cube;
  });
  return [...new Set(cubes)];
}

/** One cover of one function, found by trying every cube. It shares nothing with the methods that students follow. */
export class Implicants {
  readonly vertices: string[];
  readonly all: Cube[];
  /** Those that cover a vertex. A prime of don't-cares alone may be listed or left out. */
  readonly primes: Cube[];
  private readonly table: TruthTable;
  private readonly value: string;
  private readonly width: number;

  constructor(table: TruthTable, form: Form) {
    [this.table, this.value, this.width] = [table, coveredValue(form), Math.log2(table.length)];
    this.vertices = rowsWith(table, this.value).map((row) => vectorOf(row, this.width));
    let cubes = [''];
    for (let at = 0; at < this.width; at++)
      cubes = cubes.flatMap((cube) => [`${cube}0`, `${cube}1`, `${cube}X`]);
    this.all = cubes.filter((cube) => !this.stray(cube));
    this.primes = this.all.filter(
      (cube) => this.isPrime(cube) && this.vertices.some((vertex) => cubeContains(cube, vertex)),
    );
  }

  /** A vector of the cube on which the function has the other value. */
  private stray(cube: Cube): string | undefined {
    let found: number | undefined;
    forEachRow(
      cube,
      (row) => (found ??= this.table[row] === this.value || this.table[row] === 'd' ? undefined : row),
    );
    return found === undefined ? undefined : vectorOf(found, this.width);
  }

  private isPrime(cube: Cube): boolean {
    return [...cube].every(
      (digit, at) => digit === 'X' || this.stray(`${cube.slice(0, at)}X${cube.slice(at + 1)}`),
    );
  }

  /** The first cube that is no implicant, or with `prime` no prime one. */
  fault(cubes: readonly Cube[], prime: boolean): Verdict | undefined {
    const bad = cubes.find((cube) => this.stray(cube));
    const vector = bad && this.stray(bad);
    if (vector)
      return wrong(
        'not-implicant',
        messages.notImplicant({ cube: bad, vector, value: 1 - Number(this.value) }),
        { vector },
      );
    const small = prime && cubes.find((cube) => !this.isPrime(cube));
    return small ? wrong('not-prime', messages.notPrime({ cube: small })) : undefined;
  }

  uncovered(cubes: readonly Cube[]): string | undefined {
    return this.vertices.find((vertex) => !cubes.some((cube) => cubeContains(cube, vertex)));
  }

  /** The primes that alone cover some vertex, each with that vertex. */
  core(primes = this.primes): Map<Cube, string> {
    const covering = this.vertices.map(
      (vertex) => [primes.filter((prime) => cubeContains(prime, vertex)), vertex] as const,
    );
    return new Map(
      covering.flatMap(([own, vertex]) => (own.length === 1 ? [[own[0]!, vertex] as const] : [])),
    );
  }

  redundant(cubes: readonly Cube[]): Cube | undefined {
    const needed = this.core([...cubes]);
    return cubes.find((cube) => !needed.has(cube));
  }

  /** Irredundant covers by the primes, up to `most` of them. */
  covers(primes: readonly Cube[], most: number): Cube[][] {
    const found: Cube[][] = [];
    const grow = (chosen: Cube[], open: readonly Cube[]): void => {
      if (found.length >= most || this.redundant(chosen)) return;
      const vertex = this.uncovered(chosen);
      if (!vertex) return void found.push(chosen);
      const choices = open.filter((prime) => cubeContains(prime, vertex));
      choices.forEach((prime, at) =>
        grow(
          [...chosen, prime],
          open.filter((other) => !choices.slice(0, at + 1).includes(other)),
        ),
      );
    };
    grow([], primes);
    return found;
  }
}
