import { InputError, refuse, type Diagnostic } from '../../derivation/diagnostic.ts';
import { conditionsUnder, MAX_BLOCKS, MAX_PROGRAM_LENGTH, type Program } from '../program.ts';
import { reduced, type Expression } from '../rtl/expression.ts';
import { assignmentOf } from './assignments.ts';
import { Flow } from './flow.ts';
import { lower } from './lower.ts';
import { messages } from './messages.ts';
import { orderOf } from './order.ts';
import { parseProgram, type Statement } from './parse.ts';
import { TermParser } from './terms.ts';
import { variablesBy, variablesOf } from './variables.ts';

const MAX_ERRORS = 20;
const START = { from: 0, to: 0, line: 1, column: 1 };

/** Lets each piece fail by itself, so that one reading shows many errors. */
class Errors {
  private readonly found = new Map<number | undefined, Diagnostic>();

  try<Value>(work: () => Value): Value[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const own of error.diagnostics)
        if (!this.found.has(own.place?.from)) this.found.set(own.place?.from, own);
      return [];
    }
  }

  raise(): void {
    const [first, ...more] = [...this.found.values()]
      .sort((a, b) => a.place!.from - b.place!.from)
      .slice(0, MAX_ERRORS);
    if (first) throw new InputError(first, ...more);
  }
}

/** Block text, in Antik's spelling or in the Ф-language's. Throws `InputError`. */
export function readProgram(source: string): Program {
  if (source.length > MAX_PROGRAM_LENGTH) refuse(messages.tooLong({ most: MAX_PROGRAM_LENGTH }), START);
  const syntax = parseProgram(source);
  const { head, items } = syntax;
  const count = items.filter(({ kind }) => kind === 'block').length;
  if (!count)
    refuse(messages.noBlocks({ example: 'm1{A:=A+1}' }), items[0]?.place ?? head.at(-1)?.place ?? START);
  if (Math.max(count, items.length - count) > MAX_BLOCKS)
    refuse(messages.manyBlocks({ most: MAX_BLOCKS }), items[MAX_BLOCKS]!.place);
  const variables = variablesOf(syntax);

  const errors = new Errors();
  const assignmentsOf = (statements: readonly Statement[]) =>
    statements.flatMap((own) => errors.try(() => assignmentOf(own, variables, source)));
  const wires = assignmentsOf(head.filter(({ value }) => value));
  for (const { targets, place } of wires)
    for (const { name, stores } of targets)
      if (stores) errors.try(() => refuse(messages.storedAbove({ name }), place));
  const written = items.map((item) => (item.kind === 'block' ? assignmentsOf(item.statements) : []));
  const [flow] = errors.try(() => new Flow(items, variables, source));
  errors.raise();

  const { ticks, conditions, warnings } = flow!;
  const wireNames = new Set(
    [...variables.values()].flatMap(({ name, role }) => (role === 'wire' ? name : [])),
  );
  const blocks = ticks.flatMap(({ item, ...tick }) =>
    errors.try(() => {
      const assignments = written[item] ?? [];
      const tested = conditionsUnder(tick.exit).map((number) => conditions[number]!);
      return { ...tick, assignments, order: orderOf(tick.name, wires, assignments, tested, wireNames) };
    }),
  );
  errors.raise();
  return { variables: [...variables.values()], wires, conditions, blocks, warnings };
}

/** A condition on a program's variables, such as `rO` or `A==B`. It holds where its value is not 0. */
export const readPredicate = ({ variables }: Program, text: string): Expression =>
  reduced('any', lower(new TermParser(text.slice(0, MAX_PROGRAM_LENGTH)).whole(), variablesBy(variables)));

export const looksLikeProgram = (text: string): boolean =>
  /(<<|«)\s*go\b|\{[^{}]*:\s*\)?\s*=[^{}]*\}/i.test(text.slice(0, 5000));
