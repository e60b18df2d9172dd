import {
  MAX_BITS,
  MAX_STATES,
  MAX_TRANSITIONS,
  NO_CHANNEL,
  type Machine,
  type Transition,
} from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { refuse, type Diagnostic, type Place } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { columnNames } from '../formats/column-names.ts';
import { excerpt, linesOf, placeIn, type Line } from '../formats/text.ts';
import { messages as sketchMessages } from '../sketch/messages.ts';
import { MAX_NAME_LENGTH } from '../sketch/sketch.ts';
import { messages } from './messages.ts';

interface Row {
  when: Cube;
  from: string;
  to: string;
  output: Cube;
  place: Place;
}

/** The words after each keyword. */
type Header = Map<string, { words: string[]; place: Place }>;

interface Kiss {
  machine: Machine;
  /** By transition, and by state. */
  rowPlaces: Place[];
  statePlaces: Place[];
  warnings: Diagnostic[];
}

const KEYWORDS = new Set('.i .o .p .s .r .ilb .ob .inputs .outputs .model .type .start_kiss'.split(' '));
const MAX_LINES = 5 * MAX_TRANSITIONS;

const isAny = (state: string) => state === '*' || state === '-';
const tooLarge = (place?: Place) =>
  refuse(sketchMessages.tooLarge({ states: MAX_STATES, transitions: MAX_TRANSITIONS }), place);

function rowOf(words: string[], line: Line, widths: Map<string, number>): Row {
  const place = placeIn(line);
  const absent = ['.i', '.o'].filter((keyword) => widths.get(keyword) === 0);
  const needed = 4 - absent.length;
  if (words.length !== needed) refuse(messages.fields({ needed, given: words.length }), place);
  const [when, from, to, output = ''] = (absent.includes('.i') ? ['', ...words] : words) as [
    string,
    string,
    string,
    string?,
  ];
  const cubeOf = (keyword: string, text: string, start: number): Cube => {
    if (!widths.has(keyword)) widths.set(keyword, Math.min(text.length, MAX_BITS));
    const width = widths.get(keyword)!;
    if (text.length !== width || /[^-–—−012~xX]/.test(text))
      refuse(
        messages.bits({ text: excerpt(text), needed: width }),
        placeIn(line, start, start + text.length),
      );
    return text.replace(/[^01]/g, 'X');
  };
  for (const name of [from, to])
    if (name.length > MAX_NAME_LENGTH)
      refuse(sketchMessages.tooLong({ text: excerpt(name), most: MAX_NAME_LENGTH }), place);
  const outputAt = line.text.split('#', 1)[0]!.lastIndexOf(output);
  return {
    when: cubeOf('.i', when, line.text.indexOf(when)),
    from,
    to,
    output: cubeOf('.o', output, outputAt),
    place,
  };
}

function scan(text: string, warn: (message: Message, place: Place) => void) {
  const header: Header = new Map();
  const widths = new Map<string, number>();
  const rows: Row[] = [];
  for (const line of linesOf(text)) {
    if (line.number > MAX_LINES) tooLarge(placeIn(line));
    const content = line.text.split('#', 1)[0]!.replaceAll('\u001a', '').trim();
    if (!content) continue;
    const words = content.split(/\s+/, 2 * MAX_BITS);
    const keyword = words[0]!.toLowerCase();
    if (/^\.(e|end|end_kiss)$/.test(keyword)) break;
    if (keyword === '.i' || keyword === '.o') {
      const width = /^\d+$/.test(words[1] ?? '') ? Number(words[1]) : Infinity;
      if (width > MAX_BITS) refuse(messages.count({ keyword, most: MAX_BITS }), placeIn(line));
      if ((widths.get(keyword) ?? width) !== width) refuse(messages.lateWidth({ keyword }), placeIn(line));
      widths.set(keyword, width);
    }
    const isTitle = !header.size && !rows.length && !/^[-01]+$/.test(keyword);
    if (KEYWORDS.has(keyword)) header.set(keyword, { words: words.slice(1), place: placeIn(line) });
    else if (isTitle || keyword[0] === '.')
      warn(messages.passedOver({ text: excerpt(content) }), placeIn(line));
    else if (rows.push(rowOf(words, line, widths)) > MAX_TRANSITIONS) tooLarge(placeIn(line));
  }
  return { header, rows };
}

/** The machine as the file has it, even if its rows contradict each other. */
export function readKiss(text: string): Kiss {
  const warnings: Diagnostic[] = [];
  const warn = (message: Message, place: Place) =>
    void warnings.push({ severity: 'warning', message, place });
  const { header, rows } = scan(text, warn);

  const numbers = new Map<string, number>();
  const statePlaces: Place[] = [];
  for (const end of ['from', 'to'] as const)
    for (const row of rows)
      if (!isAny(row[end]) && !numbers.has(row[end])) numbers.set(row[end], statePlaces.push(row.place) - 1);
  if (!numbers.size) refuse(messages.noRows(), { from: 0, to: 0, line: 1, column: 1 });
  const common = rows.filter(({ from }) => isAny(from)).length;
  if (numbers.size > MAX_STATES || rows.length + common * (numbers.size - 1) > MAX_TRANSITIONS) tooLarge();

  const reset = header.get('.r');
  const [resetName] = reset?.words ?? [];
  if (resetName && !numbers.has(resetName))
    refuse(messages.unknownReset({ name: excerpt(resetName) }), reset!.place);
  for (const [keyword, found] of [
    ['.p', rows.length],
    ['.s', numbers.size],
  ] as const) {
    const stated = Number(header.get(keyword)?.words[0]);
    if (stated >= 0 && stated !== found)
      warn(messages.wrongCount({ keyword, stated, found }), header.get(keyword)!.place);
  }

  const transitions: Transition[] = [];
  const rowPlaces: Place[] = [];
  for (const { when, from, to, output, place } of rows)
    for (const state of isAny(from) ? numbers.values() : [numbers.get(from)!]) {
      transitions.push({ from: state, when, to: numbers.get(to) ?? null, output });
      rowPlaces.push(place);
    }

  const { when, output } = rows[0]!;
  const given = (keyword: string, other: string) => (header.get(keyword) ?? header.get(other))?.words ?? [];
  const named = Array.from(output, (_, at) => given('.ob', '.outputs')[at] ?? `y${at + 1}`);
  const { inputs, outputs } = columnNames(
    { inputs: given('.ilb', '.inputs'), outputs: named },
    when.length,
    output.length,
  );
  const machine: Machine = {
    input: { bits: inputs },
    output: { bits: outputs },
    mark: NO_CHANNEL,
    states: [...numbers.keys()].map((name) => ({ name, mark: '' })),
    initial: resetName ? numbers.get(resetName)! : 0,
    transitions,
  };
  return { machine, rowPlaces, statePlaces, warnings };
}
