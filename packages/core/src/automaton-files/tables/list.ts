import { refuse } from '../../derivation/diagnostic.ts';
import { cubeIn, isDash, itemsOf, unglued } from '../../sketch/names.ts';
import type { Drawn } from '../drawn.ts';
import { messages } from '../messages.ts';
import { Builder, halvesOf, isAnyState, isOverBits, stateKey } from './builder.ts';
import type { Cell, Grid } from './grid.ts';

/** The first that fits a heading names its column. Those of a structural table's codes are passed over. */
const ROLES = Object.entries({
  other: /^([kк] ?\(|code|код|[fd] ?\()|code$|возбужд|excit/,
  mark: /^(mark|отмет|метка|state output|выход\S* состояни)/,
  input: /^(input|condition|вход|услови|[xхz] ?(\(|$))/,
  output: /^(output|выход|микро|[yуw] ?(\(|$))/,
  next: /^(next|new|target|to$|след|нов|конечн|состояние перехода|[aаsq]_? ?s$|[aаsq] ?\(t ?\+ ?1\))/,
  state: /^(state|present|current|source|from$|исх|текущ|состояние|[aаsq]_? ?[mм]$|[aаsq] ?\(t\))/,
});

interface Columns {
  /** The row of the headings, or -1. */
  heading: number;
  state: number;
  next: number;
  input: number;
  output: number;
  mark: number;
}

export function headedColumns(grid: Grid): Columns | undefined {
  for (const [heading, row] of grid.slice(0, 6).entries()) {
    const roles = row.map(({ text }) => {
      const words = text.slice(0, 100).normalize('NFKC').toLowerCase();
      return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
    });
    const at = (role: string) => roles.indexOf(role);
    const [state, next, input] = [at('state'), at('next'), at('input')];
    if (Math.min(state, next, input) >= 0)
      return { heading, state, next, input, output: at('output'), mark: at('mark') };
  }
  return undefined;
}

/** A list with no headings has the columns state, next state, input and perhaps output. */
export function bareColumns(grid: Grid): Columns | undefined {
  const width = grid[0]?.length ?? 0;
  if (width < 3 || width > 4) return undefined;
  const states = new Set(
    grid.map(([state]) => stateKey(halvesOf(state!.text)[0])).filter((key) => !isAnyState(key)),
  );
  const share = (column: number) =>
    grid.filter((row) => states.has(stateKey(halvesOf(row[column]!.text)[0]))).length / grid.length;
  const isList = states.size < grid.length && share(1) > 0.5 && share(2) < 0.5;
  return isList ? { heading: -1, state: 0, next: 1, input: 2, output: 3, mark: -1 } : undefined;
}

/** A row for each transition. A blank state is that of the row above, as merged cells paste. */
export function readList(grid: Grid, columns: Columns): Drawn {
  const headings = grid[columns.heading];
  const textsOf = (row?: Cell[]) => row?.map(({ text }) => text).join('\t');
  // Tables in reports number their columns, and repeat their headings on each page.
  const isNumbering = (row: Cell[]) =>
    !!headings && row.length > 3 && row.every(({ text }, at) => text === String(at + 1));
  const rows = grid
    .slice(columns.heading + 1)
    .filter((row) => textsOf(row) !== textsOf(headings) && !isNumbering(row));
  const parted = (cell: Cell): [Cell, string] => {
    const [text, mark] = columns.mark < 0 ? halvesOf(cell.text) : [cell.text, ''];
    return [{ ...cell, text }, mark];
  };
  const filledDown = (column: number) => {
    let last: Cell | undefined;
    return rows.map(
      (row) =>
        (last = row[column]!.text ? row[column] : last) ?? refuse(messages.noState(), row[column]!.place),
    );
  };

  const builder = new Builder();
  const sources = filledDown(columns.state).map((cell, at) => {
    const [state, mark] = parted(cell);
    return builder.state(state, mark || rows[at]![columns.mark]?.text);
  });
  filledDown(columns.next).forEach((cell, at) => {
    const { text: condition, place } = rows[at]![columns.input]!;
    const output = rows[at]![columns.output]?.text ?? '';
    builder.arc({ from: sources[at]!, to: builder.target(...parted(cell)), condition, output }, place);
  });

  // A heading such as “Input: a b” declares signals.
  const declared = (column: number) => /:(?!=)(.*)$/.exec(headings?.[column]?.text ?? '')?.[1];
  const [inputs, outputs, marks] = [columns.input, columns.output, columns.mark].map((column) =>
    itemsOf(declared(column) ?? ''),
  );
  const conditions = builder.arcs.map(({ condition }) => condition);
  const isBits =
    declared(columns.input) !== undefined ||
    conditions.some((text) => isOverBits(text) || isDash(text) || text === '1') ||
    conditions.every((text) => cubeIn(text)) ||
    builder.arcs.some(({ output }) => itemsOf(output).flatMap(unglued).length > 1);
  return builder.finish({
    over: isBits ? 'bits' : 'letters',
    inputs: inputs!,
    outputs: outputs!,
    marks: marks!,
  });
}
