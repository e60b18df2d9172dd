import { groupBy } from '../../collections/groups.ts';
import { unlessRefused } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { MAX_VARIABLE_WIDTH, type Variable } from '../program.ts';
import { assignmentOf } from '../text/assignments.ts';
import { lower } from '../text/lower.ts';
import type { Term } from '../text/terms.ts';
import { targetsIn, type Variables } from '../text/variables.ts';
import { namesOf, termsOf, type Reading } from './reading.ts';

export const USUAL_WIDTH = 8;

type Use = Extract<Term, { kind: 'name' }>;

export interface Declarations {
  /** Their roles tell only memory from the rest. */
  variables: Variables;
  /** The keys of those whose width nothing gives. */
  assumed: Set<string>;
}

const keyOf = ({ name }: { name: string }) => lookalikeKey(name);
const sized = (top: number, bottom = 0) => ({ top, bottom, width: Math.abs(top - bottom) + 1 });

/** `A[6..0]` beside a whole `A` is only a part of it. A range in round brackets, or a rising one, is all there is. */
function rangeOf(uses: readonly Use[]): (ReturnType<typeof sized> & { isSure: boolean }) | undefined {
  const ranges = uses.flatMap(({ range }) => (range ? [range] : []));
  if (!ranges.length) return undefined;
  const least = ranges.flat().reduce((a, b) => Math.min(a, b));
  const most = ranges.flat().reduce((a, b) => Math.max(a, b));
  const falls = ranges.some(([top, bottom]) => top > bottom);
  if (!falls && ranges.some(([top, bottom]) => top < bottom)) return { ...sized(least, most), isSure: true };
  if (falls && ranges.length === uses.length) return { ...sized(most, least), isSure: true };
  if (uses.some(({ isRound }) => isRound) && (falls || ranges.length === uses.length))
    return { ...(falls ? sized(most, least) : sized(least, most)), isSure: true };
  return { ...sized(Math.max(most, USUAL_WIDTH - 1)), isSure: most >= USUAL_WIDTH - 1 };
}

export const fits = ({ statements, predicate }: Reading, variables: Variables): boolean =>
  unlessRefused(() =>
    predicate
      ? lower(predicate, variables).width === 1
      : statements.every((own) => assignmentOf(own, variables, '')),
  ) ?? false;

/** Declarations under which as many labels as it can find have equal widths on both sides. */
export function declarationsFor(readings: readonly Reading[]): Declarations {
  const statements = readings.flatMap((own) => own.statements);
  const lone = [
    ...readings.flatMap(({ predicate }) => predicate ?? []),
    ...statements.flatMap(({ target, value }) => (value ? [] : target)),
  ];
  const bits = new Set([
    'rI',
    'rO',
    ...lone.flatMap((term) => (term.kind === 'name' && !term.index ? keyOf(term) : [])),
  ]);
  const listed = new Set(
    readings.flatMap(termsOf).flatMap((term) => (term.kind === 'list' ? targetsIn(term) : [])),
  );
  const memory = new Set(
    statements.flatMap(({ target, stores }) =>
      targetsIn(target).flatMap((own) => (own.kind === 'name' && (stores || own.stores) ? keyOf(own) : [])),
    ),
  );

  const allUses = groupBy(readings.flatMap(namesOf), keyOf);
  const variables: Variables = new Map();
  const assumed = new Set<string>();
  for (const [key, uses] of allUses) {
    if (key === 'x' && uses.every((use) => listed.has(use) && !use.range)) continue;
    const { isSure, ...range } = rangeOf(uses) ?? {
      ...sized(bits.has(key) ? 0 : USUAL_WIDTH - 1),
      isSure: bits.has(key),
    };
    // Left undeclared, so that its labels are taken as words.
    if (!(range.width <= MAX_VARIABLE_WIDTH)) continue;
    variables.set(key, { name: uses[0]!.name, ...range, role: memory.has(key) ? 'memory' : 'input' });
    if (!isSure) assumed.add(key);
  }

  /** Gives one width to one of a label's assumed variables, or else to all of them. */
  function mend(reading: Reading): boolean {
    const keys = [...new Set(namesOf(reading).map(keyOf))].filter((key) => assumed.has(key));
    if (!keys.length || fits(reading, variables)) return false;
    const groups = [...keys.map((key) => [key]), keys].map((group) =>
      group.map((key): Variable => variables.get(key)!),
    );
    for (let width = 1; width <= MAX_VARIABLE_WIDTH; width++)
      for (const group of groups) {
        for (const own of group) variables.set(keyOf(own), { ...own, ...sized(width - 1) });
        if (fits(reading, variables)) {
          for (const own of group) assumed.delete(keyOf(own));
          return true;
        }
        for (const own of group) variables.set(keyOf(own), own);
      }
    return false;
  }
  // Each mending settles a variable, which may upset the labels that share it.
  const queue = new Set(readings);
  for (const reading of queue) {
    queue.delete(reading);
    if (!mend(reading)) continue;
    const keys = new Set(namesOf(reading).map(keyOf));
    for (const other of readings) if (namesOf(other).some((use) => keys.has(keyOf(use)))) queue.add(other);
  }
  return { variables, assumed };
}
