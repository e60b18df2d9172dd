import type { Circuit } from '@sintez/core/circuit';
import {
  bar,
  display,
  equation,
  joined,
  operator,
  row,
  say,
  symbol,
  type Block,
  type Message,
  type Notation,
  type Report,
  type TableBlock,
} from '@sintez/core/derivation';

export const words = (text: string): Message => ({
  kind: 'message',
  key: 'sample',
  templates: { en: '{text}', ru: '{text}' },
  values: { text },
});

/** Markup in at least one of the formats. */
export const AWKWARD = String.raw`\input{x} #read("x") $a_b$ <w:p>&amp; 5% ~^[*]--@`;

export const reportOf = (blocks: Block[], title = 'Title'): Report => ({
  titlePage: { title },
  derivation: { sections: [{ id: 'one', title: words(title), blocks }] },
});

/** A line of two-input gates, each reading the one before. */
export function chainOf(length: number, name = 'f'): Circuit {
  const gates = Array.from({ length }, (_, at) => ({
    id: `g${at + 1}`,
    type: 'nand' as const,
    inputs: [at ? `g${at}` : 'x1', 'x2'],
  }));
  return {
    inputs: ['x1', 'x2'],
    outputs: [{ name, signal: `g${length}` }],
    gates,
    flipFlops: [],
    cost: 2 * length,
    delay: length,
  };
}

export const sumOf = (terms: number): Notation =>
  joined(
    Array.from({ length: terms }, (_, at) => row([bar(symbol('x1')), bar(symbol('x2')), symbol(`y${at}`)])),
    operator('∨'),
  );

/** An implicant chart whose first row and first vertex are struck. */
export const chartOf = (vertices: number, rows = 3): TableBlock => ({
  kind: 'table',
  caption: words('Chart'),
  columns: [
    { title: 'Cube' },
    ...Array.from({ length: vertices }, (_, at) => ({
      title: at.toString(2).padStart(6, '0'),
      vertical: true,
      struck: !at,
      divider: !at,
    })),
  ],
  rows: Array.from({ length: rows }, (_, at) => ({
    cells: [`X${at}`, ...Array<string>(vertices).fill('∗')],
    struck: !at,
  })),
});

/** `text` in every place that holds text, each time after a word that names the place. */
export function reportSaying(text: string): Report {
  const at = (place: string) => `${place}${text}`;
  const blocks: Block[] = [
    say(words(at('Paragraph'))),
    display(equation(symbol(at('Name')), bar(symbol('x1')))),
    {
      kind: 'table',
      caption: words(at('Caption')),
      columns: [{ title: at('Head') }],
      rows: [{ cells: [at('Cell')], struck: true }],
    },
    { kind: 'circuit', caption: words(at('Figure')), circuit: chainOf(1, at('Wire')) },
  ];
  return {
    ...reportOf(blocks, at('Heading')),
    titlePage: {
      institution: at('Institution'),
      title: at('Title'),
      subtitle: at('Subtitle'),
      students: [at('Student')],
      group: at('Group'),
      instructor: at('Instructor'),
      city: at('City'),
    },
  };
}

export const PLACES =
  'Institution Title Subtitle Student Group Instructor City Heading Paragraph Name Caption Head Cell Figure Wire'.split(
    ' ',
  );

/** Every way of fitting the page: a split table, a cut bar, a turned page and a figure in sheets. */
export const OVERSIZED: Report = reportOf([
  chartOf(50, 60),
  display(equation(symbol('f'), sumOf(24)), 'note'),
  display(equation(symbol('f'), bar(bar(sumOf(24))))),
  { kind: 'circuit', caption: words('Wide'), circuit: chainOf(16) },
  { kind: 'circuit', caption: words('Wider'), circuit: chainOf(40) },
]);

export const squeezed = (text: string): string => text.replace(/\s/g, '');
