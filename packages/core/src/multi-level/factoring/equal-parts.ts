import { allRows, rowSet } from '../../boolean/bits.ts';
import { evaluateFormula } from '../../boolean/evaluate.ts';
import { variable } from '../../boolean/formula.ts';
import { helperNameOf, type Decomposition, type System } from './decompose.ts';
import { chainsOf, type Chain, type Expression, type Expressions } from './expression.ts';

const MAX_INPUTS = 8;

/** Finds brackets that are written differently and yet are the same function, or each other's inverse. */
export class EqualParts {
  private readonly columns: Map<string, bigint>;
  private readonly expressions: Expressions;

  constructor(inputs: readonly string[], expressions: Expressions) {
    const tabulated = inputs.length > MAX_INPUTS ? [] : inputs;
    this.columns = new Map(
      tabulated.map((name) => [name, rowSet(evaluateFormula(variable(name), inputs), '1')]),
    );
    this.expressions = expressions;
  }

  of(system: System): { move: Decomposition; system: System }[] {
    if (!this.columns.size) return [];
    const all = allRows(this.columns.size);
    const known = new Map<Expression, bigint>();
    const rowsOf = (part: Expression): bigint => {
      if (part.op === 'letter')
        return (this.columns.get(part.name) ?? rowsOf(system.get(part.name)!)) ^ (part.inverted ? all : 0n);
      const join = (rows: bigint, next: Expression) =>
        part.op === 'and' ? rows & rowsOf(next) : rows | rowsOf(next);
      if (!known.has(part)) known.set(part, part.parts.reduce(join, part.op === 'and' ? all : 0n));
      return known.get(part)!;
    };
    const groups = new Map<bigint, Set<Chain>>();
    for (const chain of [...system.values()].flatMap((body) => chainsOf(body))) {
      const key = rowsOf(chain) ^ (rowsOf(chain) & 1n ? all : 0n);
      if (key) groups.set(key, (groups.get(key) ?? new Set<Chain>()).add(chain));
    }

    return [...groups.values()]
      .filter(({ size }) => size > 1)
      .flatMap((group) => {
        const body = [...group].reduce((least, chain) => (chain.cost < least.cost ? chain : least));
        const name = [...system].find(([, own]) => own === body)?.[0] ?? helperNameOf(body);
        const replaced = (part: Expression): Expression => {
          if (part.op === 'letter') return part;
          return group.has(part)
            ? this.expressions.letter(name, rowsOf(part) !== rowsOf(body))
            : this.expressions.chain(part.op, part.parts.map(replaced));
        };
        const next = new Map([...system].map(([other, own]) => [other, replaced(own)])).set(name, body);
        return uses(body, name, next) ? [] : { move: { kind: 'equal', name } as const, system: next };
      });
  }
}

function uses(part: Expression, name: string, system: System): boolean {
  if (part.op !== 'letter') return part.parts.some((inner) => uses(inner, name, system));
  return part.name === name || (system.has(part.name) && uses(system.get(part.name)!, name, system));
}
