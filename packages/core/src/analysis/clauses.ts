import type { Cadical, SolverOptions } from 'cadical-wasm';
import { INVERTING, type GateType } from '../circuit/circuit.ts';

/** The SAT solver is WebAssembly, so it is loaded only when it is needed. */
export async function loadSolver(): Promise<(options?: SolverOptions) => Clauses> {
  const { Cadical, loadCadical } = await import('cadical-wasm');
  const module = await loadCadical();
  return (options) => new Clauses(new Cadical(module, options));
}

/** Gates as clauses, by Tseitin's encoding. A literal is a variable's number, negative when inverted. */
export class Clauses {
  readonly TRUE: number;
  private readonly solver: Cadical;
  /** Equal gates share a variable, so the parts that two circuits have in common cost the solver nothing. */
  private readonly known = new Map<string, number>();

  constructor(solver: Cadical) {
    this.solver = solver;
    this.require([(this.TRUE = this.variable())]);
  }

  variable(): number {
    return this.solver.newVar();
  }

  /** At least one of the literals holds. */
  require(literals: readonly number[]): void {
    this.solver.addClause(literals);
  }

  gate(type: GateType, inputs: readonly number[]): number {
    const sign = INVERTING.includes(type) ? -1 : 1;
    if (type === 'xor' || type === 'xnor') return sign * inputs.reduce((sum, input) => this.xor(sum, input));
    return type === 'or' || type === 'nor'
      ? -sign * this.and(inputs.map((input) => -input))
      : sign * this.and(inputs);
  }

  xor(first: number, second: number): number {
    const sign = Math.sign(first * second);
    const [a, b] = [Math.abs(first), Math.abs(second)].sort((x, y) => x - y) as [number, number];
    if (a === b) return -sign * this.TRUE;
    if (a === this.TRUE) return -sign * b;
    return (
      sign *
      this.define(`${a}^${b}`, (y) => [
        [-y, a, b],
        [-y, -a, -b],
        [y, -a, b],
        [y, a, -b],
      ])
    );
  }

  /** Solves, and frees the solver. Gives the values of `asked`, or says why it cannot. */
  solve(asked: readonly number[], conflicts: number): boolean[] | 'impossible' | 'out-of-budget' {
    try {
      const status = this.solver.solve({ conflicts });
      if (status === 'satisfiable') return asked.map((literal) => this.solver.value(literal));
      return status === 'unsatisfiable' ? 'impossible' : 'out-of-budget';
    } finally {
      this.solver.dispose();
    }
  }

  /** Whether some literals can hold at once. The solver stays, with all that it has learnt, until `dispose`. */
  allows(literals: readonly number[], conflicts: number): boolean | 'out-of-budget' {
    const status = this.solver.solve({ assumptions: literals, conflicts });
    return status === 'satisfiable' || (status === 'unsatisfiable' ? false : 'out-of-budget');
  }

  /** In the model that `allows` has just found. */
  holds(literal: number): boolean {
    return this.solver.value(Math.abs(literal)) === literal > 0;
  }

  dispose(): void {
    this.solver.dispose();
  }

  private and(all: readonly number[]): number {
    const inputs = [...new Set(all)].filter((input) => input !== this.TRUE).sort((a, b) => a - b);
    if (inputs.includes(-this.TRUE)) return -this.TRUE;
    if (inputs.length < 2) return inputs[0] ?? this.TRUE;
    return this.define(inputs.join(), (y) => [
      [y, ...inputs.map((input) => -input)],
      ...inputs.map((input) => [-y, input]),
    ]);
  }

  private define(key: string, clausesOf: (output: number) => number[][]): number {
    let output = this.known.get(key);
    if (output) return output;
    this.known.set(key, (output = this.variable()));
    this.solver.addClauses(clausesOf(output));
    return output;
  }
}
