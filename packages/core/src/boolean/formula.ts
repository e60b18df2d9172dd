/** A chain of `nand` (Sheffer) or `nor` (Peirce) is one gate; `implies`, `inhibit` and `equals` are binary. */
export type Connective = 'and' | 'or' | 'xor' | 'nand' | 'nor' | 'equals' | 'implies' | 'inhibit';

export type Formula =
  | { op: 'constant'; value: 0 | 1 }
  | { op: 'variable'; name: string }
  | { op: 'not'; operand: Formula }
  | { op: Connective; operands: readonly Formula[] };

export interface Definition {
  name: string;
  formula: Formula;
}

export const constant = (value: 0 | 1): Formula => ({ op: 'constant', value });
export const variable = (name: string): Formula => ({ op: 'variable', name });

/** Negation that leaves no double bar and no bar over a constant. */
export function not(formula: Formula): Formula {
  if (formula.op === 'constant') return constant(formula.value ? 0 : 1);
  return formula.op === 'not' ? formula.operand : { op: 'not', operand: formula };
}

/** Joins operands, merging nested chains of the same operation and dropping neutral constants. */
export function chain(op: 'and' | 'or', parts: readonly Formula[]): Formula {
  const neutral = op === 'and' ? 1 : 0;
  const operands: Formula[] = [];
  for (const part of parts) {
    if (part.op === 'constant') {
      if (part.value !== neutral) return part;
    } else if (part.op === op) for (const operand of part.operands) operands.push(operand);
    else operands.push(part);
  }
  return operands.length > 1 ? { op, operands } : (operands[0] ?? constant(neutral));
}

export const and = (parts: readonly Formula[]): Formula => chain('and', parts);
export const or = (parts: readonly Formula[]): Formula => chain('or', parts);

export function operandsOf(formula: Formula): readonly Formula[] {
  if (formula.op === 'not') return [formula.operand];
  return 'operands' in formula ? formula.operands : [];
}

export const isLiteral = (formula: Formula): boolean =>
  formula.op === 'variable' || (formula.op === 'not' && formula.operand.op === 'variable');

export function variablesOf(formula: Formula, found = new Set<string>()): Set<string> {
  if (formula.op === 'variable') found.add(formula.name);
  for (const operand of operandsOf(formula)) variablesOf(operand, found);
  return found;
}

/** The definitions, each after those that it uses and otherwise in the given order. */
export function inUseOrder(definitions: readonly Definition[]): Definition[] {
  const waiting = new Map(definitions.map((definition) => [definition.name, definition]));
  const ordered: Definition[] = [];
  const place = (name: string) => {
    const definition = waiting.get(name);
    if (!definition) return;
    waiting.delete(name);
    variablesOf(definition.formula).forEach(place);
    ordered.push(definition);
  };
  for (const { name } of definitions) place(name);
  return ordered;
}
