import { plainText, type Locale, type Message } from '../../derivation/index.ts';
import { closure } from '../../gsa/arcs.ts';
import { conditionsBefore, type Flow } from '../../gsa/flow.ts';
import type { Variable } from '../program.ts';
import { readsOf } from '../rtl/expression.ts';
import { assignmentOf } from '../text/assignments.ts';
import { lower } from '../text/lower.ts';
import { meet, storedBy } from './labels.ts';
import { messages } from './messages.ts';
import type { Reading } from './reading.ts';
import { USUAL_WIDTH, type Declarations } from './widths.ts';

/** What stands for a label in the text. `words` is the label itself, where it is not block text. */
export interface Meaning extends Reading {
  words?: string;
}

interface Listing {
  text: string;
  /** Where each label stands in the text. */
  spots: { code: string; from: number; to: number }[];
}

/** The conditions that read memory which an operator has written in the same tick. */
function unsettledIn(
  flow: Flow,
  meanings: ReadonlyMap<string, Meaning>,
  { variables }: Declarations,
): Set<number> {
  const { vertices, inputs } = flow;
  const writes = new Map(
    [...meanings].map(([code, { statements }]) => [
      code,
      storedBy(statements.map((own) => assignmentOf(own, variables, ''))),
    ]),
  );
  const operators = vertices.map((): number[] => []);
  for (const [place, { kind, exits }] of vertices.entries())
    if (kind === 'operator') operators[exits[0]!]!.push(place);
  const before = conditionsBefore(flow);
  const unsettled = new Set<number>();
  for (const [place, { kind, input }] of vertices.entries()) {
    const meaning = kind === 'condition' ? meanings.get(inputs[input]!)! : undefined;
    if (!meaning || meaning.isOld) continue;
    const reads = readsOf(lower(meaning.predicate!, variables));
    const way = closure([place], (own) => (unsettled.has(own) ? [] : before[own]!));
    const codes = [...way]
      .flatMap((own) => (unsettled.has(own) ? [] : operators[own]!))
      .flatMap((own) => vertices[own]!.operations);
    if (codes.some((code) => meet(writes.get(code)!, reads))) unsettled.add(place);
  }
  return unsettled;
}

function headOf({ variables, assumed }: Declarations, comment: (message: Message) => string): string[] {
  const declared = ({ name, top, bottom, role }: Variable) =>
    name + (top || bottom ? `[${top}..${bottom}]` : '') + (role === 'memory' ? ':' : '');
  const group = (isAssumed: boolean, title: Message) => {
    const own = [...variables].flatMap(([key, variable]) =>
      assumed.has(key) === isAssumed ? declared(variable) : [],
    );
    const rows = Array.from({ length: Math.ceil(own.length / 8) }, (_, row) =>
      own.slice(8 * row, 8 * row + 8).join(', '),
    );
    return own.length ? [comment(title), ...rows, ''] : [];
  };
  return [...group(false, messages.fromRanges()), ...group(true, messages.assumed({ width: USUAL_WIDTH }))];
}

/** A line for each vertex, in reading order. */
export function listingOf(
  flow: Flow,
  meanings: ReadonlyMap<string, Meaning>,
  declarations: Declarations,
  locale: Locale,
): Listing {
  const { vertices, inputs } = flow;
  const comment = (message: Message) => `-- ${plainText(message, locale)}`;
  const unsettled = unsettledIn(flow, meanings, declarations);
  const counts = { m: 0, g: 0 };
  const names = vertices.map(({ kind }) =>
    kind === 'operator' ? `m${++counts.m}` : kind === 'condition' ? `g${++counts.g}` : kind,
  );
  const entry = (place: number) => (unsettled.has(place) ? names[place]!.replace('g', 'e') : names[place]!);

  const spots: Listing['spots'] = [];
  let text = headOf(declarations, comment)
    .map((line) => `${line}\n`)
    .join('');
  function line(name: string, opening: string, codes: readonly string[], closing: string): void {
    text += `${name.padEnd(4)} ${opening}`;
    for (const [at, code] of codes.entries()) {
      const from = (text += at ? '; ' : '').length;
      spots.push({ code, from, to: (text += meanings.get(code)!.text).length });
    }
    const words = codes.flatMap((code) => meanings.get(code)!.words ?? []).join('; ');
    text += `${closing}${words && `  -- ${words}`}\n`;
  }
  for (const [place, { kind, exits, operations, input }] of vertices.entries()) {
    const name = names[place]!;
    if (kind === 'operator') {
      const [gap, next] = [operations.length ? ' ' : '', exits[0]!];
      line(name, `{${gap}`, operations, `${gap}}${next === place + 1 ? '' : ` <<GO ${entry(next)}>>`}`);
    } else if (kind === 'condition') {
      if (unsettled.has(place)) line(entry(place), '{}  ', [], comment(messages.settles()));
      const [one, zero] = exits.map((to) => (to === place ? name : entry(to)));
      line(name, '<<GO(', [inputs[input]!], `; ${zero}, ${one})>>`);
    } else if (kind === 'end') {
      // A program must have a microblock.
      line(name, counts.m ? '' : '{} ', [], '<<STOP>>');
    }
  }
  return { text, spots };
}
