import { refuse } from '../../derivation/diagnostic.ts';
import type { Assignment } from '../program.ts';
import { concat, constant, equal, LOW, net, select, slice, type Expression } from '../rtl/expression.ts';
import { bitsNamed, isFiller, lower, variableOf } from './lower.ts';
import { messages } from './messages.ts';
import type { Statement } from './parse.ts';
import type { Term } from './terms.ts';
import { targetsIn, type Variables } from './variables.ts';

/** `B[J] := a` writes all of B, through a decoder of J. */
function decoded(target: Extract<Term, { kind: 'name' }>, bit: Expression, variables: Variables): Expression {
  const { name, width, top, bottom } = variableOf(target, variables);
  const index = lower(target.index!, variables);
  return concat(
    Array.from({ length: width }, (_, at) => {
      const number = top < bottom ? top + at : top - at;
      const isChosen = number < 2 ** index.width ? equal(index, constant(number, index.width)) : LOW;
      return select(isChosen, [slice(net(name, width), width - 1 - at), bit]);
    }),
  );
}

export function assignmentOf(statement: Statement, variables: Variables, source: string): Assignment {
  const { target, place } = statement;
  const targets: Assignment['targets'] = [];
  let width = 0;
  for (const own of targetsIn(target).reverse()) {
    if (own.kind !== 'name') refuse(messages.notTarget(), own.place);
    const stores = statement.stores || own.stores;
    if (own.index && (own !== target || !stores)) refuse(messages.indexedTarget(), own.place);
    const bits = isFiller(own, variables) ? undefined : bitsNamed(own, variables);
    if (bits && !stores && variableOf(own, variables).role === 'memory')
      refuse(messages.needsColon({ name: bits.name }), own.place);
    if (bits) targets.unshift({ ...bits, from: width, stores });
    width += own.index ? 1 : (bits?.width ?? 1);
  }
  const value = statement.value ? lower(statement.value, variables, width) : constant(1, 1);
  if (value.width !== width) refuse(messages.widths({ left: width, right: value.width }), place);
  const text = source.slice(place.from, place.to).replace(/\s*(?:--.*)?[\r\n]\s*/g, ' ');
  return {
    targets,
    value: target.kind === 'name' && target.index ? decoded(target, value, variables) : value,
    text,
    place,
  };
}
