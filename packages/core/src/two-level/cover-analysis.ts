import { byCubeSize, coveredValue, coverLetters, type Cube, type Form } from '../boolean/cube.ts';
import { inputCountOf, rowsWith, vectorOf, type TruthTable } from '../boolean/specification.ts';
import { marksOf, takeEssential, type ImplicantTable, type Reduction } from './implicant-table.ts';
import { minimize, type MinimalForm } from './minimize.ts';
import { petrickProducts } from './petrick.ts';
import { cubeComplexes, type ComplexEntry } from './quine-mccluskey.ts';

/** Past these sizes nobody reads the working, so it is not built. */
const MAX_COMPLEX_CUBES = 700;
const MAX_PRODUCTS = 300;

export interface Working {
  complexes: ComplexEntry[][];
  table: ImplicantTable;
  core: Reduction;
  /** Every irredundant cover, cheapest first, as places among the primes that the core leaves. */
  products?: number[][];
}

/** One cover of one function, as a student finds it. */
export interface CoverAnalysis {
  table: TruthTable;
  form: Form;
  minimal: MinimalForm;
  /** All minimal covers where Petrick's method gave them, or else the one found. */
  minimalCovers: Cube[][];
  working?: Working;
}

/** The core, and the primes of one of Petrick's products. */
export const coverOf = ({ reasons, rest }: Reduction, product: readonly number[]): Cube[] =>
  [...reasons.map(([prime]) => prime), ...product.map((place) => rest.primes[place]!)].sort(byCubeSize);

const byPrice = (a: Cube[], b: Cube[]) => coverLetters(a) - coverLetters(b) || a.length - b.length;

export function analyseCover(table: TruthTable, form: Form, effort = 1): CoverAnalysis {
  const minimal = minimize(table, { form, effort });
  const complexes = cubeComplexes(table, coveredValue(form), MAX_COMPLEX_CUBES);
  if (!complexes) return { table, form, minimal, minimalCovers: [minimal.cubes] };

  const implicants = {
    primes: complexes
      .toReversed()
      .flatMap((complex) => complex.flatMap(({ cube, merged }) => (merged ? [] : cube))),
    vertices: rowsWith(table, coveredValue(form)).map((row) => vectorOf(row, inputCountOf(table))),
  };
  const core = takeEssential(implicants);
  const covers = petrickProducts(marksOf(core.rest), MAX_PRODUCTS)
    ?.map((product) => ({ product, cubes: coverOf(core, product) }))
    .sort((a, b) => byPrice(a.cubes, b.cubes));
  const others = (covers ?? [])
    .map(({ cubes }) => cubes)
    .filter((cubes) => !byPrice(cubes, minimal.cubes) && cubes.join() !== minimal.cubes.join());
  return {
    table,
    form,
    minimal,
    minimalCovers: [minimal.cubes, ...others],
    working: { complexes, table: implicants, core, products: covers?.map(({ product }) => product) },
  };
}
