import { chainsOf, dualOf, type Chain, type Expression, type Expressions } from './expression.ts';
import { commonParts } from './take-out.ts';

const MAX_TRIED = 10;

/** The outputs of a system and its helper functions, by name. */
export type System = ReadonlyMap<string, Expression>;

export interface Decomposition {
  kind: 'helper' | 'reuse' | 'equal';
  /** The new helper, or the function of the system that now stands inside others. */
  name: string;
}

/** Helpers get their public names when the search ends; no input can be spelt like this. */
export const helperNameOf = ({ id }: Expression): string => `#${id}`;
export const isHelper = (name: string): boolean => name.startsWith('#');

/** The likeliest ways to name a part that stands in two places, straight or inverted, and to use the name there. */
export function decompositions(
  system: System,
  expressions: Expressions,
): { move: Decomposition; system: System }[] {
  const asProduct = (chain: Chain) =>
    chain.op === 'and' ? chain.parts : chain.parts.map((part) => expressions.inverse(part));
  const chains = [...system.values()].flatMap((body) => chainsOf(body));

  const products = chains.map(asProduct);
  const promising = commonParts(products, 2)
    .map((factors) => {
      const places = products.filter((parts) => factors.every((factor) => parts.includes(factor))).length;
      const size = factors.reduce((sum, { cost }) => sum + cost, factors.length);
      return { factors, gain: places * (size - 1) - size };
    })
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MAX_TRIED);

  return promising.flatMap(({ factors }) => {
    const product = expressions.chain('and', factors);
    const bodies = [product, expressions.inverse(product)];
    const owner = [...system].find(([, body]) => bodies.includes(body));
    const choices = owner ? [owner] : bodies.map((body) => [helperNameOf(body), body] as const);
    return choices.flatMap(([name, body]) => {
      if (body.op === 'letter' || (!owner && system.has(name))) return [];
      const next = new Map(system);
      for (const [other, old] of system) next.set(other, substitute(old, body, name, expressions));
      return { move: { kind: owner ? 'reuse' : 'helper', name } as const, system: next.set(name, body) };
    });
  });
}

function substitute(expression: Expression, body: Chain, name: string, expressions: Expressions): Expression {
  if (expression.op === 'letter' || expression.cost < body.cost) return expression;
  const inverted = expression.op === dualOf(body.op);
  const wanted = inverted ? body.parts.map((part) => expressions.inverse(part)) : body.parts;
  const stands = wanted.every((part) => expression.parts.includes(part));
  const others = stands ? expression.parts.filter((part) => !wanted.includes(part)) : expression.parts;
  const parts = others.map((part) => substitute(part, body, name, expressions));
  if (stands) return expressions.chain(expression.op, [...parts, expressions.letter(name, inverted)]);
  return parts.every((part, place) => part === others[place])
    ? expression
    : expressions.chain(expression.op, parts);
}
