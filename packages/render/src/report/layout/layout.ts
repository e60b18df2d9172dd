import {
  plainText,
  type Block,
  type Content,
  type FormulaBlock,
  type Inline,
  type Locale,
  type MessageBlock,
  type Notation,
  type Report,
  type Section,
} from '@sintez/core/derivation';
import { drawFigure, type FigureBlock, type FigureOptions } from '../../draw-figure.ts';
import { messages } from '../messages.ts';
import { inlinesOf, wrapped } from './inlines.ts';
import { breakLines, widestBar } from './lines.ts';
import { INDENT, TEXT_SIZE, TEXT_WIDTH } from './page.ts';
import { fitFigure, type Sheet } from './sheets.ts';
import { fitTable, type Grid } from './tables.ts';
import { measure, printableNotation } from './text.ts';
import { layOutTitlePage, type TitleLayout } from './title-page.ts';

export interface Caption {
  /** Absent on the later parts of a table or a figure, whose text names the number. */
  label?: { counter: 'table' | 'figure'; word: string; number: number };
  text: Inline[];
}

export interface Heading {
  kind: 'heading';
  /** Such as `[2, 1]` for section 2.1. */
  number: number[];
  title: Inline[];
}

export interface Formula {
  kind: 'formula';
  lines: Notation[];
  size: number;
  note?: { text: Inline[]; ownLine: boolean };
}

export type Item =
  | Heading
  | Formula
  | { kind: 'paragraph'; text: Inline[]; tone: MessageBlock['tone'] }
  | { kind: 'table'; caption: Caption; grid: Grid }
  | { kind: 'figure'; caption: Caption; sheet: Sheet };

/** A report in one language, numbered and fitted to A4. A writer has only to spell it in its format. */
export interface Layout {
  locale: Locale;
  titlePage: TitleLayout;
  contentsTitle: string;
  /** Each run of items starts a page. */
  runs: { landscape: boolean; items: Item[] }[];
}

const LEAST_FORMULA_SIZE = 9;
const PARAGRAPH_ROOM = (TEXT_WIDTH - INDENT) / TEXT_SIZE;
/** Between a formula and its note, in em. */
export const NOTE_GAP = 2;

interface LayoutOptions extends FigureOptions {
  /** The size to measure equations at, for a format whose readers may ignore the size that they are given. */
  equationSize?: number;
}

function fitFormula(block: FormulaBlock, { locale, equationSize }: LayoutOptions): Formula {
  const formula = printableNotation(block.formula);
  // Smaller type is better than a cut bar, but only if it saves the bar.
  const fitting = Math.min(TEXT_SIZE, Math.floor(TEXT_WIDTH / widestBar(formula)));
  const size = equationSize || fitting < LEAST_FORMULA_SIZE ? TEXT_SIZE : fitting;
  const room = TEXT_WIDTH / (equationSize ?? size);
  const lines = breakLines(formula, room, true);
  if (!block.note) return { kind: 'formula', lines, size };
  const text = wrapped(inlinesOf(block.note, locale), PARAGRAPH_ROOM);
  const width = [lines.at(-1)!, ...text].reduce((sum, part) => sum + measure(part, 1), NOTE_GAP);
  return { kind: 'formula', lines, size, note: { text, ownLine: width > room } };
}

function itemsOf(sections: readonly Section[], options: LayoutOptions): Item[] {
  const { locale } = options;
  const counts = { table: 0, figure: 0 };
  const textOf = (content: Content) => wrapped(inlinesOf(content, locale), PARAGRAPH_ROOM);
  const captionOf = (counter: keyof typeof counts, title: Content): Caption => ({
    label: { counter, word: plainText(messages[counter](), locale), number: ++counts[counter] },
    text: [' — ', ...textOf(title)],
  });

  function figureItems(block: FigureBlock): Item[] {
    const sheets = fitFigure(drawFigure(block, options));
    const first = captionOf('figure', block.caption);
    if (sheets.length > 1) first.text.push(...textOf(messages.sheet({ sheet: 1, sheets: sheets.length })));
    const across = sheets.at(-1)!.part + 1;
    return sheets.map((sheet, at) => {
      const place = {
        number: counts.figure,
        sheet: at + 1,
        across,
        row: sheet.row + 1,
        part: sheet.part + 1,
      };
      return { kind: 'figure', sheet, caption: at ? { text: textOf(messages.figureSheet(place)) } : first };
    });
  }

  function blockItems(block: Block): Item[] {
    if (block.kind === 'message')
      return [{ kind: 'paragraph', text: textOf(block.message), tone: block.tone }];
    if (block.kind === 'formula') return [fitFormula(block, options)];
    if (block.kind !== 'table') return figureItems(block);
    const first = captionOf('table', block.caption);
    const later = { text: textOf(messages.tableContinued({ number: counts.table })) };
    return fitTable(block, locale, options.equationSize).map((grid, at) => ({
      kind: 'table',
      grid,
      caption: at ? later : first,
    }));
  }

  const sectionItems = (list: readonly Section[], parent: readonly number[]): Item[] =>
    list.flatMap((section, at): Item[] => {
      const number = [...parent, at + 1];
      return [
        { kind: 'heading', number, title: textOf(section.title) },
        ...section.blocks.flatMap(blockItems),
        ...sectionItems(section.sections ?? [], number),
      ];
    });
  return sectionItems(sections, []);
}

function runsOf(items: readonly Item[]): Layout['runs'] {
  const runs: Layout['runs'] = [];
  items.forEach((item, at) => {
    // A heading goes to the page of what it heads.
    const lead = item.kind === 'heading' ? items.slice(at).find(({ kind }) => kind !== 'heading') : item;
    const landscape = lead?.kind === 'figure' && lead.sheet.landscape;
    if (runs.at(-1)?.landscape !== landscape) runs.push({ landscape, items: [] });
    runs.at(-1)!.items.push(item);
  });
  return runs;
}

export const layOutReport = ({ titlePage, derivation }: Report, options: LayoutOptions): Layout => ({
  locale: options.locale,
  titlePage: layOutTitlePage(titlePage, options.locale),
  contentsTitle: plainText(messages.contents(), options.locale),
  runs: runsOf(itemsOf(derivation.sections, options)),
});

export const captionInlines = ({ label, text }: Caption): Inline[] =>
  label ? [`${label.word} ${label.number}`, ...text] : text;
