import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { excerpt } from '../../formats/text.ts';
import { MAX_VARIABLE_WIDTH, MAX_VARIABLES, type Variable } from '../program.ts';
import { messages } from './messages.ts';
import type { Statement, Syntax } from './parse.ts';
import { namesIn, type Term } from './terms.ts';

/** By the key of a name, which is the same in Latin and in Cyrillic. */
export type Variables = Map<string, Variable>;

export const variablesBy = (variables: readonly Variable[]): Variables =>
  new Map(variables.map((own) => [lookalikeKey(own.name), own]));

export const targetsIn = (term: Term): Term[] =>
  term.kind === 'list' ? term.items.flatMap(targetsIn) : [term];

/** The declared variables, then those that the Ф-language's ranges and lone signals bring, each with its role. */
export function variablesOf({ head, items }: Syntax): Variables {
  const variables: Variables = new Map();
  function declare(name: string, [top, bottom]: readonly [number, number], place: Place): void {
    const width = Math.abs(top - bottom) + 1;
    if (!(width <= MAX_VARIABLE_WIDTH))
      refuse(messages.tooWide({ name: excerpt(name), width, most: MAX_VARIABLE_WIDTH }), place);
    variables.set(lookalikeKey(name), { name, width, top, bottom, role: 'input' });
    if (variables.size > MAX_VARIABLES) refuse(messages.manyVariables({ most: MAX_VARIABLES }), place);
  }
  const memory = new Set<string>();
  for (const { target, value } of head) {
    if (value || target.kind !== 'name') continue;
    const key = lookalikeKey(target.name);
    if (target.index) refuse(messages.notTarget(), target.index.place);
    if (variables.has(key)) refuse(messages.declaredTwice({ name: excerpt(target.name) }), target.place);
    declare(target.name, target.range ?? [0, 0], target.place);
    if (target.stores) memory.add(key);
  }

  const declared = new Set(variables.keys());
  const statements: Statement[] = [
    ...head.filter(({ value }) => value),
    ...items.flatMap((item) => (item.kind === 'block' ? item.statements : [])),
  ];
  const values = [
    ...statements.flatMap(({ value }) => value ?? []),
    ...items.flatMap((item) => ('predicate' in item && item.predicate) || []),
  ];
  for (const { name, range, isRound, place } of [
    ...statements.map(({ target }) => target),
    ...values,
  ].flatMap((term) => [...namesIn(term)])) {
    if (!range || !isRound || declared.has(lookalikeKey(name))) continue;
    const known = variables.get(lookalikeKey(name));
    const ends = [...range, ...(known ? [known.top, known.bottom] : [])];
    const [least, most] = [Math.min(...ends), Math.max(...ends)];
    declare(
      known?.name ?? name,
      range[0] > range[1] || (known && known.top > known.bottom) ? [most, least] : [least, most],
      place,
    );
  }

  const assigned = new Set<string>();
  for (const { target, value, stores } of statements)
    for (const own of targetsIn(target)) {
      if (own.kind !== 'name') continue;
      const key = lookalikeKey(own.name);
      if (!value && !variables.has(key)) declare(own.name, [0, 0], own.place);
      assigned.add(key);
      if (stores || own.stores) memory.add(key);
      if (own.index) values.push(own.index);
    }
  const read = new Set(values.flatMap((term) => [...namesIn(term)]).map(({ name }) => lookalikeKey(name)));
  for (const [key, variable] of variables)
    if (assigned.has(key)) variable.role = memory.has(key) ? 'memory' : read.has(key) ? 'wire' : 'strobe';
  return variables;
}
