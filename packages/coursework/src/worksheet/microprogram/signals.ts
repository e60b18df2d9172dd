import { refuse, unlessRefused } from '@sintez/core/derivation';
import { placeOf, Sheet } from '../automaton/words.ts';
import { messages as common } from '../messages.ts';
import { answerTo, cellKey, fieldOf, type Answer, type Attempt } from '../task.ts';
import { correct, partial, unfinished, wrong, type Verdict } from '../verdict.ts';
import type { Given } from './given.ts';
import { messages } from './messages.ts';

/** By signal, then by row: `0`, `1` or `x`. A blank cell of a student's table is a space. */
export type Table = string[];

/** The signals of each bit of the microcommand. */
export type Merging = { signal: number; inverted: boolean }[][];

/** An earlier answer with a larger share of its cells wrong is no ground for a later one. */
export const MOST_SLIPS = 1 / 4;

export const ANY = /^[xхd*–—−-]$/i;

export const trueTable = ({ unit }: Given): Table => unit.signals.map(({ column }) => column);

export const rowName = ({ names }: Given, row: number) => names[row] ?? messages.emptyStep();

export function readSignals(given: Given, answer: Answer): Table {
  return given.unit.signals.map(({ name, column }, signal) =>
    Array.from(column, (_, row) => {
      const cell = fieldOf(answer, cellKey(`${row}`, `${signal}`));
      if (ANY.test(cell)) return 'x';
      return /^[01]?$/.test(cell)
        ? cell || ' '
        : refuse(messages.badCell({ signal: name, block: rowName(given, row) }));
    }).join(''),
  );
}

const slipsIn = (given: Given, own: Table) =>
  trueTable(given)
    .flatMap((column, signal) =>
      [...column].flatMap((value, row) =>
        value === 'x' || value === own[signal]![row] ? [] : { signal, row },
      ),
    )
    .sort((a, b) => a.row - b.row);

export function judgeSignals(given: Given, own: Table): Verdict {
  const count = own.join('').split(' ').length - 1;
  if (count) return unfinished(common.emptyCells({ count }));
  const [slip] = slipsIn(given, own);
  if (!slip) return correct();
  const { signal, row } = slip;
  const where = { signal: given.unit.signals[signal]!.name, block: rowName(given, row) };
  const field = cellKey(`${row}`, `${signal}`);
  return own[signal]![row] === 'x'
    ? wrong('needed-signal', messages.matters(where), { field })
    : wrong('control-signal', messages.wrongSignal(where), { field });
}

/** The student's own table, if it is whole and near enough to the truth to work from. */
export function ownSignals(given: Given, attempt: Attempt): { table: Table; isRight: boolean } | undefined {
  if (!attempt.task.steps.some(({ id }) => id === 'signals')) return undefined;
  const table = unlessRefused(() => readSignals(given, answerTo(attempt, 'signals')));
  if (!table || table.join('').includes(' ')) return undefined;
  const slips = slipsIn(given, table).length;
  const needed = trueTable(given).join('').replaceAll('x', '').length;
  return slips > MOST_SLIPS * needed ? undefined : { table, isRight: !slips };
}

/** A line for each column, with an optional label such as `y1 =`. Labels give the order of the bits. */
export function readMerging({ unit }: Given, text: string): Merging {
  const sheet = new Sheet(text.replace(/[¬!~┐]\s+/g, (sign) => sign.trim().padStart(sign.length)));
  const names = unit.signals.map(({ name }) => name);
  const seen = new Set<number>();
  const columns = sheet.lines.map((line, at) => {
    const label = /^[yу]_?(\d+)$/i.exec(line.words[0]!.text.normalize('NFKC'));
    const words = line.words.slice(label ? 1 : 0);
    if (!words.length) sheet.refuse(messages.noSignals(), line);
    const members = words.map((word) => {
      const name = word.text.replace(/^[¬!~┐-]/, '');
      const signal = placeOf(names, name);
      if (signal < 0) sheet.refuse(messages.unknownSignal({ known: names.join(', ') }), word);
      if (seen.has(signal)) sheet.refuse(messages.signalTwice({ signal: names[signal]! }), word);
      seen.add(signal);
      return { signal, inverted: name !== word.text };
    });
    return { line, members, number: label ? Number(label[1]) : at + 1 };
  });
  const odd = columns.sort((a, b) => a.number - b.number).find(({ number }, at) => number !== at + 1);
  if (odd) sheet.refuse(messages.columnNumbers(), odd.line);
  return columns.map(({ members }) => members);
}

export const writeMerging = ({ unit: { merged, signals } }: Given): string =>
  merged
    .map(({ members }, at) => {
      const names = members.map(({ signal, inverted }) => (inverted ? '¬' : '') + signals[signal]!.name);
      return `y${at + 1} = ${names.join(', ')}`;
    })
    .join('\n');

/** What the signals of a column ask of its bit in one row. */
export const demandsOf = (table: Table, members: Merging[number], row: number) =>
  members.flatMap(({ signal, inverted }) => {
    const value = table[signal]![row];
    return value === 'x' ? [] : { signal, bit: (value === '1') !== inverted ? '1' : '0' };
  });

/** The cells of a column in which two of its signals ask for different bits. */
export const conflictsIn = (table: Table, members: Merging[number]) =>
  [...table[0]!].flatMap((_, row) => {
    const [first, ...rest] = demandsOf(table, members, row);
    const other = rest.find(({ bit }) => bit !== first!.bit);
    return other ? { row, first: first!.signal, second: other.signal } : [];
  });

export const leftOutOf = ({ unit }: Given, merging: Merging) =>
  unit.signals.find((_, at) => !merging.flat().some(({ signal }) => signal === at));

export function judgeMerging(given: Given, table: Table, merging: Merging): Verdict {
  const missed = leftOutOf(given, merging);
  if (missed) return unfinished(messages.missedSignal({ signal: missed.name }));
  const nameOf = (signal: number) => given.unit.signals[signal]!.name;
  const [conflict] = merging.flatMap((members) => conflictsIn(table, members));
  if (conflict) {
    const { row, first, second } = conflict;
    const where = { first: nameOf(first), second: nameOf(second), block: rowName(given, row) };
    return wrong('merged-conflict', messages.conflict(where));
  }
  const canJoin = (a: Merging[number], b: Merging[number]) =>
    [b, b.map((own) => ({ ...own, inverted: !own.inverted }))].some(
      (own) => !conflictsIn(table, [...a, ...own]).length,
    );
  return merging.some((a, at) => merging.slice(0, at).some((b) => canJoin(a, b)))
    ? partial('not-minimal', messages.mergesFurther())
    : correct();
}
