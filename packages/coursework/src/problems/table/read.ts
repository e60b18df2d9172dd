import { InputError, refuse, type Diagnostic } from '@sintez/core/derivation';
import { placeAt, withPlainLines } from '@sintez/core/formats';
import type { Problem, Subject, Template } from '../../worksheet/task.ts';
import { subjectKindOf, taskOf } from '../../worksheet/templates.ts';
import { numbered } from '../entry.ts';
import { messages } from '../messages.ts';
import { rowsOf } from './cells.ts';
import { listedIn, VECTOR, type Listed } from './layout.ts';
import { draftOf } from './subjects.ts';

const MAX_LENGTH = 1_000_000;
const MAX_VARIANTS = 1000;
const MAX_DIAGNOSTICS = 20;
const SEPARATORS = ['\t', ';', ','];
const SAMPLE_ROWS = 12;

function isReadable({ row, cells }: Listed, kind: Subject['kind']): boolean {
  try {
    return !row.isBroken && !!draftOf(cells, kind, 0);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Tasks are full of commas and semicolons themselves, so the separator is the one under which the first rows read best. */
function separatorOf(text: string, kind: Subject['kind']): string {
  const scores = SEPARATORS.map((separator) => {
    const listed = listedIn(rowsOf(text, separator, SAMPLE_ROWS), kind);
    const split = listed.filter(({ row }) => row.cells.length > 1 && !row.isBroken);
    // Shares and not counts, since a wrong separator makes a row of each line of a cell.
    return (listed.filter((own) => isReadable(own, kind)).length + split.length / 2) / (listed.length || 1);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))]!;
}

/** The problems of a CSV or TSV table. It reports one error for each bad row, with its place. */
export function readTable(given: string, template: Template): { number: number; problem: Problem }[] {
  if (given.length > MAX_LENGTH) refuse(messages.longTable({ most: MAX_LENGTH }));
  return withPlainLines(given, (text) => problemsIn(text, template));
}

function problemsIn(text: string, template: Template) {
  const kind = subjectKindOf(template);
  const rows = rowsOf(text, separatorOf(text, kind), 2 * MAX_VARIANTS);
  const listed = listedIn(rows, kind);
  if (listed.length > MAX_VARIANTS || rows.length === 2 * MAX_VARIANTS)
    refuse(messages.manyRows({ most: MAX_VARIANTS }));
  if (!listed.length) refuse(messages.noRows({ kind }));
  const longestVector = listed
    .flatMap(({ cells }) => cells.map((cell) => (VECTOR.test(cell.text) ? cell.text.length : 0)))
    .reduce((most, length) => (length & (length - 1) ? most : Math.max(most, length)), 0);

  const starts = new Map<number, number>();
  const faults: Diagnostic[] = [];
  const problems = listed.flatMap(({ row, number, cells }) => {
    if (faults.length === MAX_DIAGNOSTICS) return [];
    try {
      if (row.isBroken) refuse(messages.openQuote());
      if (number === undefined) refuse(messages.noNumber());
      if (starts.has(number))
        refuse(messages.repeatedNumber({ number, line: placeAt(text, starts.get(number)!).line }));
      starts.set(number, row.from);
      const problem = numbered(draftOf(cells, kind, longestVector), 'table', number);
      taskOf(problem, template);
      return { number, problem };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ message, place }] = error.diagnostics;
      const { from, to } = place ?? { from: row.from, to: row.from + 1 };
      faults.push({ severity: 'error', message, place: placeAt(text, from, to - from) });
      return [];
    }
  });
  const [first, ...more] = faults;
  if (first) throw new InputError(first, ...more);
  return problems;
}
