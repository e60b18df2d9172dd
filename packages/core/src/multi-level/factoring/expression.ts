import { chain, constant, not, variable, type Formula } from '../../boolean/formula.ts';

type Operation = 'and' | 'or';
export const dualOf = (op: Operation): Operation => (op === 'and' ? 'or' : 'and');

interface Common {
  readonly id: number;
  /** The gate inputs of the expression built as a tree. */
  readonly cost: number;
}
interface Letter extends Common {
  readonly op: 'letter';
  readonly name: string;
  readonly inverted: boolean;
}
/** A chain with no parts is a constant. */
export interface Chain extends Common {
  readonly op: Operation;
  readonly parts: readonly Expression[];
}
/** A bracket form with bars only over letters. Equal expressions of one `Expressions` are one object. */
export type Expression = Letter | Chain;

export class Expressions {
  private readonly known = new Map<string, Expression>();
  private readonly inverses = new Map<Expression, Expression>();

  /** Letters are ordered as they are first made, so the inputs come first. */
  constructor(inputs: readonly string[]) {
    for (const name of inputs) this.inverse(this.letter(name));
  }

  letter(name: string, inverted = false): Expression {
    return this.intern(`${Number(inverted)} ${name}`, (id) => ({
      id,
      cost: 0,
      op: 'letter',
      name,
      inverted,
    }));
  }

  chain(op: Operation, operands: readonly Expression[]): Expression {
    const parts: Expression[] = [];
    for (const operand of operands) {
      for (const part of partsOf(operand, op)) if (!parts.includes(part)) parts.push(part);
    }
    if (parts.length === 1) return parts[0]!;
    parts.sort((a, b) => a.id - b.id);
    let [key, cost] = [op as string, parts.length];
    for (const part of parts) [key, cost] = [`${key},${part.id}`, cost + part.cost];
    return this.intern(key, (id) => ({ id, cost, op, parts }));
  }

  /** The inverse by De Morgan's laws. */
  inverse(expression: Expression): Expression {
    let inverse = this.inverses.get(expression);
    if (inverse) return inverse;
    inverse =
      expression.op === 'letter'
        ? this.letter(expression.name, !expression.inverted)
        : this.chain(
            dualOf(expression.op),
            expression.parts.map((part) => this.inverse(part)),
          );
    this.inverses.set(expression, inverse).set(inverse, expression);
    return inverse;
  }

  /** Reads a formula of AND, OR and NOT. */
  read(formula: Formula): Expression {
    if (formula.op === 'variable') return this.letter(formula.name);
    if (formula.op === 'constant') return this.chain(formula.value ? 'and' : 'or', []);
    if (formula.op === 'not') return this.inverse(this.read(formula.operand));
    if (formula.op !== 'and' && formula.op !== 'or') throw new Error(`${formula.op} cannot be factored`);
    return this.chain(
      formula.op,
      formula.operands.map((operand) => this.read(operand)),
    );
  }

  private intern(key: string, make: (id: number) => Expression): Expression {
    let expression = this.known.get(key);
    if (!expression) this.known.set(key, (expression = make(this.known.size)));
    return expression;
  }
}

/** The operands of an expression seen as a chain of `op`; anything else is a chain of one. */
export const partsOf = (expression: Expression, op: Operation): readonly Expression[] =>
  expression.op === op ? expression.parts : [expression];

/** Every chain inside an expression, once for each place where it stands. */
export function chainsOf(expression: Expression, found: Chain[] = []): Chain[] {
  if (expression.op === 'letter') return found;
  found.push(expression);
  for (const part of expression.parts) chainsOf(part, found);
  return found;
}

export function formulaOf(expression: Expression, rename: (name: string) => string): Formula {
  if (expression.op === 'letter') {
    const letter = variable(rename(expression.name));
    return expression.inverted ? not(letter) : letter;
  }
  if (!expression.parts.length) return constant(expression.op === 'and' ? 1 : 0);
  // Letters before brackets, as people write them.
  const parts = expression.parts.toSorted((a, b) => Number(a.op !== 'letter') - Number(b.op !== 'letter'));
  return chain(
    expression.op,
    parts.map((part) => formulaOf(part, rename)),
  );
}
