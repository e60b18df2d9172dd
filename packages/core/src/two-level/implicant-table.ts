import { cubeContains, lettersOf, type Cube } from '../boolean/cube.ts';
import { Budget } from '../search/budget.ts';
import { dominatedItems, impliedDemands } from './covering/reduce.ts';

/** Primes against the vertices that must be covered. The textbooks set the primes in rows. */
export interface ImplicantTable {
  primes: Cube[];
  vertices: Cube[];
}

/** For each vertex, the places of the primes that cover it. */
export const marksOf = ({ primes, vertices }: ImplicantTable): number[][] =>
  vertices.map((vertex) => primes.flatMap((prime, place) => (cubeContains(prime, vertex) ? place : [])));

export interface Reduction {
  rule: 'essential' | 'columns' | 'rows';
  /** An essential prime and its own vertex; or a needless vertex or prime and the one that makes it so. */
  reasons: [subject: Cube, because: Cube][];
  rest: ImplicantTable;
}

function remaining(primes: Cube[], vertices: Cube[]): ImplicantTable {
  return {
    primes: primes.filter((prime) => vertices.some((vertex) => cubeContains(prime, vertex))),
    vertices,
  };
}

/** Takes the primes that alone cover some vertex. On the whole table they are the core. */
export function takeEssential(table: ImplicantTable): Reduction {
  const essential = new Map<Cube, Cube>();
  marksOf(table).forEach((places, vertex) => {
    const prime = table.primes[places[0]!]!;
    if (places.length === 1 && !essential.has(prime)) essential.set(prime, table.vertices[vertex]!);
  });
  const open = table.vertices.filter(
    (vertex) => ![...essential.keys()].some((prime) => cubeContains(prime, vertex)),
  );
  return { rule: 'essential', reasons: [...essential], rest: remaining(table.primes, open) };
}

function strikeColumns(table: ImplicantTable): Reduction {
  const { primes, vertices } = table;
  const implied = impliedDemands(marksOf(table), new Budget(Infinity));
  return {
    rule: 'columns',
    reasons: [...implied].map(([vertex, because]) => [vertices[vertex]!, vertices[because]!]),
    rest: remaining(
      primes,
      vertices.filter((_, vertex) => !implied.has(vertex)),
    ),
  };
}

function strikeRows(table: ImplicantTable): Reduction {
  const { primes, vertices } = table;
  const dominated = dominatedItems(marksOf(table), primes.map(lettersOf), new Budget(Infinity));
  return {
    rule: 'rows',
    reasons: [...dominated].map(([prime, because]) => [primes[prime]!, primes[because]!]),
    rest: { primes: primes.filter((_, prime) => !dominated.has(prime)), vertices },
  };
}

/** Strikes needless columns and rows and takes new essential primes, for as long as any rule applies. */
export function simplifyTable(table: ImplicantTable): Reduction[] {
  for (const rule of [takeEssential, strikeColumns, strikeRows]) {
    const step = rule(table);
    if (step.reasons.length) return [step, ...simplifyTable(step.rest)];
  }
  return [];
}
