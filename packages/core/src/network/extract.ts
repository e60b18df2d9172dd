import type { Budget } from '../search/budget.ts';
import { complementOfPair, Divisors, rising, type Product } from './divisors.ts';

/** A network of sums of products. Nodes are numbered as in a graph, but a sum may read a later one. */
export interface Sums {
  inputCount: number;
  sums: Product[][];
  outputs: number[];
}

/** A long sum is paired in runs of so many cubes, and a long cube's literal with so many neighbours. */
const RUN = 400;
const REACH = 16;
const MAX_DIVISORS = 700_000;
const STEPS_PER_LITERAL_PAIR = 4;
const STEPS_PER_CUBE_PAIR = 4;

interface Term {
  literals: Product;
  /** The cubes that it is paired with, itself included, by their literals. */
  run: Map<string, Term>;
}

class Extractor {
  /** For each sum, its runs. */
  readonly runs: Term['run'][][] = [];
  private readonly divisors = new Divisors();
  private readonly readers: Set<Term>[] = [];
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  private get isSpent(): boolean {
    return this.budget.exhausted || this.divisors.size > MAX_DIVISORS;
  }

  addSum(cubes: readonly Product[]): void {
    const runs: Term['run'][] = [];
    cubes.forEach((cube, at) => this.add(cube, (runs[Math.floor(at / RUN)] ??= new Map())));
    this.runs.push(runs);
  }

  /** Makes the best divisor the sum that `literal` stands for. Tells whether there was one. */
  extractAs(literal: number): boolean {
    const cubes = this.isSpent ? undefined : this.divisors.takeBest()?.cubes;
    if (!cubes) return false;
    const [first, second] = cubes;
    this.replacePairs(cubes, literal);
    const complement = complementOfPair(cubes);
    if (complement) this.replacePairs(complement, literal ^ 1);
    if (first.length + second.length === 2) {
      const product = [first[0]! ^ 1, second[0]! ^ 1];
      for (const term of this.holding(product)) {
        this.remove(term);
        this.add(rising([...term.literals.filter((own) => !product.includes(own)), literal ^ 1]), term.run);
      }
    }
    this.addSum(cubes);
    return true;
  }

  private holding(cube: Product): Term[] {
    const [fewest = []] = cube
      .map((literal) => this.readers[literal] ?? new Set<Term>())
      .sort((a, b) => a.size - b.size);
    const terms = [...fewest];
    this.budget.spend(terms.length);
    return terms.filter(({ literals }) => cube.every((literal) => literals.includes(literal)));
  }

  private replacePairs([first, second]: [Product, Product], literal: number): void {
    for (const term of this.holding(first)) {
      const base = term.literals.filter((own) => !first.includes(own));
      const partner = term.run.get(rising([...base, ...second]).join());
      if (!partner) continue;
      this.remove(term);
      this.remove(partner);
      this.add([...base, literal], term.run);
    }
  }

  private add(literals: Product, run: Term['run']): void {
    const key = literals.join();
    if (run.has(key)) return;
    const term = { literals, run };
    this.count(term, 1);
    run.set(key, term);
    for (const literal of literals) (this.readers[literal] ??= new Set()).add(term);
  }

  private remove(term: Term): void {
    term.run.delete(term.literals.join());
    for (const literal of term.literals) this.readers[literal]!.delete(term);
    this.count(term, -1);
  }

  private count({ literals, run }: Term, sign: number): void {
    if (this.isSpent) return;
    const { length } = literals;
    for (let at = 1; at < length; at++) {
      for (let other = Math.max(0, at - REACH); other < at; other++)
        this.divisors.countLiterals(literals[other]!, literals[at]!, sign);
    }
    for (const other of run.values()) this.divisors.countCubes(literals, other.literals, sign);
    this.budget.spend(
      (STEPS_PER_LITERAL_PAIR * length * Math.min(length, 2 * REACH)) / 2 + STEPS_PER_CUBE_PAIR * run.size,
    );
  }
}

/** Rajski and Vasudevamurthy's method: the two-cube or two-literal divisor that saves most, with its complement, again and again. */
export function extractDivisors({ inputCount, sums, outputs }: Sums, budget: Budget): Sums {
  const extractor = new Extractor(budget);
  for (const sum of sums) extractor.addSum(sum);
  while (extractor.extractAs(2 * (1 + inputCount + extractor.runs.length)));
  return {
    inputCount,
    outputs,
    sums: extractor.runs.map((runs) =>
      runs.flatMap((run) => [...run.values()].map(({ literals }) => literals)),
    ),
  };
}
