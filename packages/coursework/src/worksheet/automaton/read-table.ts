import { anyValue, nameNotation, outputNotation, writeWord } from '@sintez/core/automata';
import type { Cube } from '@sintez/core/boolean';
import type { Stretch } from '../reading.ts';
import { correct, wrong, type Verdict } from '../verdict.ts';
import { messages } from './messages.ts';
import { cellOf, differenceOf, reactionOf, type Frame, type Table } from './table.ts';
import { isDash, keyOf, outputIn, placeOf, Sheet, unknownOutput, type Line } from './words.ts';
import { tableExample } from './writing.ts';

const MAX_STATES = 200;

/** What one line says of one state. */
export interface Entry<Value> {
  line: Stretch;
  state: number;
  inputs: number[];
  value: Value;
}

/** By state and input, the entry that speaks of it; or the verdict on a cell that has none, or two that disagree. */
export function cellsOf<Value>(
  sheet: Sheet,
  frame: Frame,
  names: readonly string[],
  entries: readonly Entry<Value>[],
): Entry<Value>[][] | Verdict {
  const cells = names.map(() => new Array<Entry<Value>>(frame.vectors.length));
  for (const entry of entries) {
    for (const input of entry.inputs) {
      const first = (cells[entry.state]![input] ??= entry);
      if (first !== entry && String(first.value) !== String(entry.value))
        return wrong('two-transitions', messages.conflict(cellOf(frame, names[entry.state]!, input)), {
          place: sheet.placeOf(entry.line),
        });
    }
  }
  for (const [state, row] of cells.entries()) {
    const input = row.findIndex((entry) => !entry);
    if (input >= 0) return wrong('missed-transition', messages.gap(cellOf(frame, names[state]!, input)));
  }
  return cells;
}

function isInput({ input: { letters, bits } }: Frame, { text }: Stretch): boolean {
  if (letters)
    return (
      placeOf(
        letters.map(({ name }) => name),
        text,
      ) >= 0
    );
  const longestFirst = bits.map(keyOf).sort((a, b) => b.length - a.length);
  return !/\p{L}/u.test(longestFirst.reduce((rest, bit) => rest.replaceAll(bit, ''), keyOf(text)));
}

/** A table as the texts print it, with a column for each state and a row for each letter, as lines of transitions. */
function unfolded(sheet: Sheet, frame: Frame): Line[] | undefined {
  const count = sheet.lines.findIndex(({ words }) => isInput(frame, words[0]!));
  const [heads, rows] = [sheet.lines.slice(0, count), sheet.lines.slice(count)];
  const hasInput = ({ words }: Line) => words.some((word) => isInput(frame, word));
  if (!frame.input.letters || !frame.output.letters || count < 1 || heads.some(hasInput)) return undefined;
  const isMoore = frame.model === 'moore';
  const size = isMoore ? 1 : 2;
  const width = Math.floor((rows[0]!.words.length - 1) / size);
  const last = (own: Stretch[]) => own.slice(-width);
  const isMark = ({ text }: Stretch) => isMoore && outputIn(frame.output, [text]) !== undefined;
  const marks = last(heads.flatMap(({ words }) => words.filter(isMark)));
  const names = heads
    .map(({ words }) => last(words.filter((word) => !isMark(word))))
    .findLast((own) => own.length === width);
  return rows.flatMap((row) => {
    const [input, ...cells] = row.words;
    if (!names || cells.length !== width * size || (isMoore && marks.length < width))
      return sheet.refuse(messages.badMatrix(), row);
    return names.map((name, at) => ({
      ...row,
      words: [name, ...marks.slice(at, at + 1), input!, ...cells.slice(at * size, (at + 1) * size)],
    }));
  });
}

/** Takes a transition's output off the end of its words, or a state's off their start. */
function takeOutput(sheet: Sheet, { model, output }: Frame, words: Stretch[]): Cube | undefined {
  const isMoore = model === 'moore';
  const taken: string[] = [];
  while (
    words.length > (output.letters ? 2 : 1) &&
    !(taken.length && (output.letters || isDash(taken[0]!)))
  ) {
    const word = words.at(isMoore ? 0 : -1)!;
    if (outputIn(output, [word.text]) === undefined) {
      const isStated = isMoore ? sheet.text[word.from - 1] === '/' : output.letters;
      if (isStated) sheet.refuse(unknownOutput(output, word.text), word);
      break;
    }
    taken.push(words[isMoore ? 'shift' : 'pop']()!.text);
  }
  return isMoore && !taken.length ? undefined : outputIn(output, taken);
}

/** A student's automaton, or the verdict on lines that make none. It starts in `initial`, or else in the first state named. */
export function readTable(text: string, frame: Frame, initial = ''): Table | Verdict {
  const sheet = new Sheet(text);
  const unreadable = (line: Stretch) =>
    sheet.refuse(messages.badLine({ example: tableExample(frame) }), line);
  if (!sheet.lines.length) unreadable({ text, from: 0 });
  const [names, places, marks] = [[] as string[], new Map<string, number>(), new Map<number, Cube>()];
  function stateOf(word: Stretch): number {
    const key = keyOf(word.text);
    if (!places.has(key)) places.set(key, names.push(word.text) - 1);
    return names.length > MAX_STATES
      ? sheet.refuse(messages.manyStates({ most: MAX_STATES }), word)
      : places.get(key)!;
  }

  const entries: Entry<[number, Cube]>[] = [];
  for (const line of unfolded(sheet, frame) ?? sheet.lines) {
    const words = [...line.words];
    // A cell merged with the one above it is pasted as an empty one.
    const above = /^\s/.test(line.text) && isInput(frame, words[0]!) ? entries.at(-1) : undefined;
    const state = above?.state ?? stateOf(words.shift()!);
    const output = takeOutput(sheet, frame, words);
    if (words.length < (frame.input.letters ? 2 : 1) || (output === undefined && frame.model === 'mealy'))
      unreadable(line);
    // The texts put the next state before the condition as often as after it.
    const isFirst = isInput(frame, words.at(-1)!) && !isInput(frame, words[0]!);
    const target = words[isFirst ? 'shift' : 'pop']()!;
    if (isDash(target.text) || (!frame.input.letters && isInput(frame, target))) unreadable(line);
    const inputs = sheet.inputs(frame, words);
    if (frame.model === 'moore' && output !== undefined) {
      if ((marks.get(state) ?? output) !== output)
        return wrong('two-transitions', messages.twoMarks({ state: nameNotation(names[state]!) }), {
          place: sheet.placeOf(line),
        });
      marks.set(state, output);
    }
    entries.push({ line, state, inputs, value: [stateOf(target), frame.model === 'moore' ? '' : output!] });
  }

  const cells = cellsOf(sheet, frame, names, entries);
  if ('status' in cells) return cells;
  const silence = outputIn(frame.output, []) ?? anyValue(frame.output);
  const states = cells.map((row, state) => ({
    name: names[state]!,
    next: row.map(({ value }) => value[0]),
    outputs: row.map(({ value }) => value[1] || (marks.get(state) ?? silence)),
  }));
  const { model, input, output, vectors } = frame;
  return { model, input, output, vectors, states, initial: places.get(keyOf(initial)) ?? 0 };
}

/** Whether `own` reacts to every word as `wanted` does. Two Moore automata must also start with one output. */
export function judgeBehaviour(wanted: Table, own: Table): Verdict {
  const [first, given] = [wanted, own].map(({ states, initial }) => states[initial]!.outputs[0]!);
  if (wanted.model === 'moore' && own.model === 'moore' && first !== given)
    return wrong('not-equivalent', messages.initialOutput({ given: outputNotation(own.output, given!) }));
  const difference = differenceOf(wanted, own);
  if (!difference) return correct();
  const { word, state } = difference;
  return wrong(
    'not-equivalent',
    messages.differs({
      word: writeWord(
        own.input,
        word.map((input) => own.vectors[input] || '–'),
      ),
      ...cellOf(own, own.states[state]!.name, word.at(-1)!),
      given: outputNotation(own.output, reactionOf(own, state, word.at(-1)!)),
    }),
  );
}
