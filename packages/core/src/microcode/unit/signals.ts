import { invertedDigits } from '../../boolean/specification.ts';

/** For each row of the control table, `0`, `1`, or `x` where the signal does not matter. */
type Column = string;

export interface ControlSignal {
  /** As the text names them: `um` selects, `uw` writes, `ui` inverts, each with what it acts on. */
  name: string;
  column: Column;
}

/** Signals that one bit of the microcommand serves. */
export interface MergedSignal {
  column: Column;
  members: { signal: number; inverted: boolean }[];
}

function meet(a: Column, b: Column): Column | undefined {
  let both = '';
  for (let row = 0; row < a.length; row++) {
    if (a[row] !== 'x' && b[row] !== 'x' && a[row] !== b[row]) return undefined;
    both += a[row] === 'x' ? b[row] : a[row];
  }
  return both;
}

const MAX_COMPARED_CELLS = 2_000_000;

/** The fewest columns found, by backtracking from the greedy merge, where signals are equal or inverse wherever both matter. */
export function mergeSignals(signals: readonly ControlSignal[]): MergedSignal[] {
  const open = signals.map(({ column }) => column.split('x').length);
  const order = [...signals.keys()].sort((a, b) => open[a]! - open[b]!);
  let best: MergedSignal[] | undefined;
  let work = 0;
  function place(at: number, groups: MergedSignal[]): void {
    if (best && (groups.length >= best.length || work > MAX_COMPARED_CELLS)) return;
    const signal = order[at];
    if (signal === undefined) return void (best = groups);
    const { column } = signals[signal]!;
    const phases = [column, invertedDigits(column)];
    for (const [index, group] of groups.entries())
      for (const [phase, own] of phases.entries()) {
        if (best && (work += own.length) > MAX_COMPARED_CELLS) return;
        const both = meet(group.column, own);
        if (both)
          place(
            at + 1,
            groups.with(index, {
              column: both,
              members: [...group.members, { signal, inverted: phase > 0 }],
            }),
          );
      }
    place(at + 1, [...groups, { column, members: [{ signal, inverted: false }] }]);
  }
  place(0, []);
  const first = ({ members }: MergedSignal) => Math.min(...members.map(({ signal }) => signal));
  return best!.sort((a, b) => first(a) - first(b));
}
