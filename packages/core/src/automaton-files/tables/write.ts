import Papa from 'papaparse';
import type { Machine } from '../../automata/machine.ts';
import { plainText } from '../../derivation/localize.ts';
import type { Locale } from '../../derivation/message.ts';
import { letterTable } from '../../sketch/letter-table.ts';
import type { Sketch, SketchArc } from '../../sketch/sketch.ts';
import { sketchOfAnySize } from '../../sketch/write.ts';
import { headings } from '../messages.ts';

const DASH = '–';

function namer({ settings, states }: Sketch) {
  const names = new Map<string | null, string>(states.map(({ id, name }) => [id, name]));
  const target = (id: string | null) => names.get(id) ?? DASH;
  return {
    target,
    source: (id: string) => (id === settings.initial && id !== states[0]!.id ? '→' : '') + target(id),
  };
}

function matrixRows(sketch: Sketch): string[][] {
  const { settings, states } = sketch;
  const { source, target } = namer(sketch);
  const table = letterTable(sketch);
  const cellText = (state: string, letter: string) => {
    const { to, output } = table.cell(state, letter);
    return settings.outputs.length ? `${target(to)}/${output || DASH}` : target(to);
  };
  return [
    ...(settings.marks.length ? [['', ...states.map(({ mark }) => mark || DASH)]] : []),
    ['', ...states.map(({ id }) => source(id))],
    ...table.letters.map((letter) => [letter, ...states.map(({ id }) => cellText(id, letter))]),
  ];
}

function listRows(sketch: Sketch, locale: Locale): string[][] {
  const { settings, states, arcs } = sketch;
  const { source, target } = namer(sketch);
  const heading = (key: keyof typeof headings, names?: string[]) =>
    plainText(headings[key](), locale) +
    (names && settings.over === 'bits' ? `: ${names.join(' ')}`.trimEnd() : '');
  const leaving = new Map(states.map(({ id }): [string, Omit<SketchArc, 'id' | 'from'>[]] => [id, []]));
  for (const arc of arcs) leaving.get(arc.from)!.push(arc);
  const rows = states.flatMap(({ id, mark }) => {
    const own = leaving.get(id)!;
    if (!own.length) own.push({ to: null, condition: 'else', output: '*' });
    return own.map(({ to, condition, output }) => [
      source(id),
      mark || DASH,
      target(to),
      condition,
      output || DASH,
    ]);
  });
  const top = [
    heading('state'),
    heading('mark', settings.marks),
    heading('next'),
    heading('input', settings.inputs),
    heading('output', settings.outputs),
  ];
  // Without a column of marks, `a/b` would read as a state and its mark.
  const hasMarks = settings.marks.length > 0 || hasSigns(sketch);
  return [top, ...rows].map((row) =>
    row.filter((_, at) => (at === 1 ? hasMarks : at < 4 || settings.outputs.length)),
  );
}

const hasSigns = ({ states }: Sketch) => states.some(({ name }) => /[/,(]/.test(name));

/** Over letters, a table of states and letters; over bits, a list of transitions. Both read back. */
export function writeAutomatonTable(
  machine: Machine,
  separator: ',' | '\t' = ',',
  locale: Locale = 'en',
): string {
  const sketch = sketchOfAnySize(machine);
  const rows =
    sketch.settings.over === 'letters' && !hasSigns(sketch) ? matrixRows(sketch) : listRows(sketch, locale);
  // A spreadsheet would run `=…` as a formula, and drop the zero of `01`.
  return `${Papa.unparse(rows, { delimiter: separator, newline: '\n', escapeFormulae: /^([=+\-@\t\r]|0\d)/ })}\n`;
}
