import type { Definition, Formula } from '../../boolean/formula.ts';
import type { Target } from '../../circuit/target.ts';
import {
  FALSE,
  LIBRARIES,
  swept,
  TRUE,
  XOR,
  type Graph,
  type GraphGate,
  type Kind,
  type Library,
} from './graph.ts';

const inverted = (literals: readonly number[]) => literals.map((literal) => literal ^ 1);

/** Builds any logic from the gates of a target, within its fan-in. Equal gates are built once. */
export class GraphBuilder {
  private readonly gates: GraphGate[] = [];
  private readonly levels: number[];
  private readonly known = new Map<string, number>();
  private readonly library: Library;
  private readonly fanIn: number;
  private readonly inputCount: number;

  constructor(inputCount: number, { basis, fanIn = Infinity }: Target) {
    this.inputCount = inputCount;
    this.library = LIBRARIES[basis];
    this.fanIn = fanIn;
    this.levels = new Array<number>(inputCount + 1).fill(0);
  }

  input(index: number): number {
    return 2 * (index + 1);
  }

  and(literals: readonly number[]): number {
    return this.conjunction(this.library.product, literals);
  }

  or(literals: readonly number[]): number {
    return this.conjunction(this.library.sum, inverted(literals)) ^ 1;
  }

  xor(literals: readonly number[]): number {
    const odd = new Set<number>();
    for (const literal of literals) if (literal !== FALSE && !odd.delete(literal)) odd.add(literal);
    if (!odd.size) return FALSE;
    if (this.library.xor) return this.tree([...odd], this.fanIn, (group) => this.gate(XOR, group));
    return this.tree([...odd], 2, ([a, b]) => this.or([this.and([a!, b! ^ 1]), this.and([a! ^ 1, b!])]));
  }

  /** `signals` gives the literal of each variable. */
  formula(formula: Formula, signals: ReadonlyMap<string, number>): number {
    if (formula.op === 'constant') return formula.value;
    if (formula.op === 'variable') return signals.get(formula.name)!;
    if (formula.op === 'not') return this.formula(formula.operand, signals) ^ 1;
    const operands = formula.operands.map((operand) => this.formula(operand, signals));
    switch (formula.op) {
      case 'and':
      case 'nand':
        return this.and(operands) ^ Number(formula.op === 'nand');
      case 'or':
      case 'nor':
        return this.or(operands) ^ Number(formula.op === 'nor');
      case 'xor':
      case 'equals':
        return this.xor(operands) ^ Number(formula.op === 'equals');
      case 'implies':
        return this.or([operands[0]! ^ 1, operands[1]!]);
      case 'inhibit':
        return this.and([operands[0]!, operands[1]! ^ 1]);
    }
  }

  /** Builds definitions that come after what they use, and returns the literal of every name. */
  define(inputs: readonly string[], definitions: readonly Definition[]): Map<string, number> {
    const signals = new Map(inputs.map((name, index) => [name, this.input(index)]));
    for (const { name, formula } of definitions) signals.set(name, this.formula(formula, signals));
    return signals;
  }

  finish(outputs: number[]): Graph {
    return swept({ inputCount: this.inputCount, gates: this.gates, outputs });
  }

  private conjunction(kind: Kind, literals: readonly number[]): number {
    const distinct = new Set(literals);
    distinct.delete(TRUE);
    if (distinct.has(FALSE) || literals.some((literal) => distinct.has(literal) && distinct.has(literal ^ 1)))
      return FALSE;
    if (!distinct.size) return TRUE;
    return this.tree(
      [...distinct],
      this.fanIn,
      (group) => this.gate(kind, kind & 1 ? inverted(group) : group) ^ (kind >> 1),
    );
  }

  /** Joins the earliest signals first, and leaves the late ones for the last gate. */
  private tree(literals: number[], width: number, join: (group: number[]) => number): number {
    while (literals.length > width) {
      literals.sort((a, b) => this.levels[a >> 1]! - this.levels[b >> 1]!);
      // One full round at a time, so that a wide gate does not sort once for each pair.
      const earliest = this.levels[literals[width - 1]! >> 1]!;
      const joined: number[] = [];
      let at = 0;
      while (literals.length - at + joined.length > width && at + 1 < literals.length) {
        const size = ((literals.length - at + joined.length - 2) % (width - 1)) + 2;
        if (at + size > literals.length || this.levels[literals[at + size - 1]! >> 1]! > earliest) break;
        joined.push(join(literals.slice(at, (at += size))));
      }
      literals = [...literals.slice(at), ...joined];
    }
    return literals.length > 1 ? join(literals) : literals[0]!;
  }

  private gate(kind: Kind, literals: number[]): number {
    const fanins = literals.toSorted((a, b) => a - b);
    const key = `${kind} ${fanins.join()}`;
    let literal = this.known.get(key);
    if (literal === undefined) {
      this.known.set(key, (literal = 2 * this.levels.length));
      this.gates.push({ kind, fanins });
      this.levels.push(1 + fanins.reduce((most, fanin) => Math.max(most, this.levels[fanin >> 1]!), 0));
    }
    return literal;
  }
}
