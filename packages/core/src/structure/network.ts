import { constant, inUseOrder, not, variable, type Definition, type Formula } from '../boolean/formula.ts';

export type Operation = 'and' | 'or';

export interface NetworkGate {
  op: Operation;
  /** Names of signals, with `!` before an inverse. */
  operands: string[];
  /** It is part of the decoder of states. */
  decodes?: boolean;
}

/** No name of a user's holds a null character. */
const UNNAMED = '\0';

export const isUnnamed = (signal: string): boolean => signal.startsWith(UNNAMED);

const keyOf = ({ op, operands }: NetworkGate) => JSON.stringify([op, operands.toSorted()]);

/** AND and OR gates as the textbook counts them: equal terms are built once, and a gate of one input is a wire. */
export class Network {
  readonly gates = new Map<string, NetworkGate>();
  /** By function: its signal. */
  readonly functions = new Map<string, string>();
  private readonly known = new Map<string, string>();
  private count = 0;

  and(operands: readonly string[], name?: string, decodes?: boolean): string {
    return this.shared({ op: 'and', operands: [...operands], decodes }, name);
  }

  or(operands: readonly string[], name?: string): string {
    return this.shared({ op: 'or', operands: [...operands] }, name);
  }

  /** A gate that no other shares, so that it may be changed later. */
  add(gate: NetworkGate, name = UNNAMED + ++this.count): string {
    this.gates.set(name, gate);
    return name;
  }

  /** How many gates and functions read each signal. Gates that nothing needs are removed. */
  sweep(): Map<string, number> {
    const reads = new Map<string, number>();
    const read = (literal: string) => {
      const signal = literal.replace(/^!/, '');
      reads.set(signal, (reads.get(signal) ?? 0) + 1);
    };
    this.functions.forEach(read);
    for (const signal of reads.keys()) this.gates.get(signal)?.operands.forEach(read);
    for (const name of this.gates.keys()) if (!reads.has(name)) this.gates.delete(name);
    return reads;
  }

  /** Makes one of the unnamed gates that changes have made equal. */
  mergeEqual(): void {
    const [first, kept] = [new Map<string, string>(), new Map<string, string>()];
    const keptFor = (name: string): string => {
      const gate = this.gates.get(name);
      if (gate && !kept.has(name)) {
        gate.operands = gate.operands.map(keptFor);
        const key = keyOf(gate);
        if (!first.has(key)) first.set(key, name);
        kept.set(name, isUnnamed(name) ? first.get(key)! : name);
      }
      return kept.get(name) ?? name;
    };
    for (const [name, signal] of this.functions) this.functions.set(name, keptFor(signal));
    this.sweep();
  }

  /** The named gates and the functions, each after those that it uses. Unnamed gates are written where they are read. */
  definitions(): Definition[] {
    this.sweep();
    const formulaOf = (literal: string, expand = isUnnamed(literal)): Formula => {
      if (literal === '0' || literal === '1') return constant(literal === '1' ? 1 : 0);
      if (literal.startsWith('!')) return not(formulaOf(literal.slice(1)));
      const gate = expand && this.gates.get(literal);
      return gate ? { op: gate.op, operands: gate.operands.map((own) => formulaOf(own)) } : variable(literal);
    };
    return inUseOrder([
      ...[...this.gates.keys()]
        .filter((name) => !isUnnamed(name))
        .map((name) => ({ name, formula: formulaOf(name, true) })),
      ...[...this.functions].map(([name, signal]) => ({ name, formula: formulaOf(signal) })),
    ]);
  }

  private shared(gate: NetworkGate, name?: string): string {
    const [neutral, deciding] = gate.op === 'and' ? ['1', '0'] : ['0', '1'];
    const operands = [...new Set(gate.operands)].filter((own) => own !== neutral);
    if (operands.includes(deciding)) return deciding;
    if (operands.length < 2) return operands[0] ?? neutral;
    const key = keyOf({ ...gate, operands });
    if (!this.known.has(key)) this.known.set(key, this.add({ ...gate, operands }, name));
    return this.known.get(key)!;
  }
}
