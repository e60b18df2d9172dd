import { dualOf, partsOf, type Chain, type Expression, type Expressions } from './expression.ts';

/** Taking m common factors out of k terms, of which p keep one factor; Δ is 1 if they are all the terms, else 2. */
export interface TakeOut {
  kind: 'factor';
  common: Expression;
  m: number;
  k: number;
  p: number;
  delta: 1 | 2;
}

/** The fall in cost by Dovgiy and Polyakov's formula. */
export const takeOutGain = ({ m, k, p, delta }: Omit<TakeOut, 'kind' | 'common'>): number =>
  m * (k - 1) + p - delta;

interface Rewriting {
  move: TakeOut;
  result: Expression;
}

/** Each expression's takings-out are worked out once, since the forms of a search share most of their parts. */
export class Factorings {
  private readonly known = new Map<Expression, Rewriting[]>();
  private readonly expressions: Expressions;

  private readonly leastGain: number;

  constructor(expressions: Expressions, leastGain: number) {
    this.leastGain = leastGain;
    this.expressions = expressions;
  }

  /** The ways to take something out of brackets, at any depth, that gain enough. */
  of(expression: Expression): Rewriting[] {
    if (expression.op === 'letter') return [];
    let found = this.known.get(expression);
    if (found) return found;
    found = this.atTop(expression);
    for (const [place, part] of expression.parts.entries()) {
      for (const { move, result } of this.of(part)) {
        found.push({
          move,
          result: this.expressions.chain(expression.op, expression.parts.with(place, result)),
        });
      }
    }
    this.known.set(expression, found);
    return found;
  }

  private atTop({ op, parts }: Chain): Rewriting[] {
    const { expressions } = this;
    const inner = dualOf(op);
    const terms = parts.map((part) => partsOf(part, inner));
    const found: Rewriting[] = [];
    for (const factors of commonParts(terms, 1)) {
      const holds = (term: readonly Expression[]) =>
        term.length > factors.length && factors.every((factor) => term.includes(factor));
      const group = terms.filter(holds);
      const [m, k] = [factors.length, group.length];
      const p = group.filter((term) => term.length === m + 1).length;
      const counts = { m, k, p, delta: k === terms.length ? 1 : 2 } as const;
      if (k < 2 || takeOutGain(counts) < this.leastGain) continue;
      const remainders = group.map((term) =>
        expressions.chain(
          inner,
          term.filter((part) => !factors.includes(part)),
        ),
      );
      const product = expressions.chain(inner, [...factors, expressions.chain(op, remainders)]);
      found.push({
        move: { kind: 'factor', common: expressions.chain(inner, factors), ...counts },
        result: expressions.chain(op, [...parts.filter((_, place) => !holds(terms[place]!)), product]),
      });
    }
    return found;
  }
}

/** The different intersections of two lists that have at least `least` members. */
export function commonParts(lists: readonly (readonly Expression[])[], least: number): Expression[][] {
  const found = new Map<string, Expression[]>();
  for (let first = 0; first < lists.length; first++) {
    for (let second = 0; second < first; second++) {
      const common = lists[first]!.filter((part) => lists[second]!.includes(part));
      if (common.length >= least)
        found.set(
          common
            .map(({ id }) => id)
            .sort()
            .join(),
          common,
        );
    }
  }
  return [...found.values()];
}
