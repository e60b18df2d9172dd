import { isLiteral, not, operandsOf, type Definition, type Formula } from '../../boolean/formula.ts';

export const eachFormula = (
  definitions: readonly Definition[],
  rewrite: (formula: Formula) => Formula,
): Definition[] => definitions.map(({ name, formula }) => ({ name, formula: rewrite(formula) }));

/** Applies `rewrite` to the operands of one operation, or to what stands under a bar. */
export function withOperands(formula: Formula, rewrite: (operand: Formula) => Formula): Formula {
  if (formula.op === 'not') return not(rewrite(formula.operand));
  return 'operands' in formula ? { op: formula.op, operands: formula.operands.map(rewrite) } : formula;
}

/** Leaves only `kept` and bars: the other of AND and OR goes by De Morgan's law. */
export function deMorgan(formula: Formula, kept: 'and' | 'or'): Formula {
  const inner = withOperands(formula, (operand) => deMorgan(operand, kept));
  if (formula.op === 'not' || !('operands' in inner) || inner.op === kept) return inner;
  return not({ op: kept, operands: inner.operands.map(not) });
}

/** Writes a formula of one operation and bars with the Sheffer stroke or the Peirce arrow. */
export function withStrokes(formula: Formula): Formula {
  const inner = withOperands(formula, withStrokes);
  if (formula.op === 'not' || !('operands' in inner)) return inner;
  return not({ op: inner.op === 'and' ? 'nand' : 'nor', operands: inner.operands });
}

/** Adds brackets until no operation has more than `fanIn` operands. The simplest ones pair up first, to save delay. */
export function bracketed(definitions: readonly Definition[], fanIn: number): Definition[] {
  const named = new Map<string, number>();
  const depthOf = (formula: Formula): number => {
    if (formula.op === 'variable') return named.get(formula.name) ?? 0;
    return Number(!isLiteral(formula)) + Math.max(0, ...operandsOf(formula).map(depthOf));
  };
  function group(formula: Formula): Formula {
    const inner = withOperands(formula, group);
    if (formula.op === 'not' || !('operands' in inner) || inner.operands.length <= fanIn) return inner;
    const parts = inner.operands.map((operand) => ({ operand, depth: depthOf(operand) }));
    while (parts.length > fanIn) {
      const taken = parts.sort((a, b) => a.depth - b.depth).splice(0, ((parts.length - 2) % (fanIn - 1)) + 2);
      parts.push({
        operand: { op: inner.op, operands: taken.map(({ operand }) => operand) },
        depth: taken.at(-1)!.depth + 1,
      });
    }
    return { op: inner.op, operands: parts.map(({ operand }) => operand) };
  }
  return definitions.map(({ name, formula }) => {
    const grouped = group(formula);
    named.set(name, depthOf(grouped));
    return { name, formula: grouped };
  });
}
