import {
  BookmarkEnd,
  BookmarkStart,
  Document,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  SimpleField,
  TextRun,
  type FileChild,
  type ISectionOptions,
  type ParagraphChild,
} from 'docx';
import { plainSvg } from '../figures/plain-svg.ts';
import { figureAsPng } from '../figures/png.ts';
import {
  captionInlines,
  NOTE_GAP,
  type Caption,
  type Formula,
  type Item,
  type Layout,
} from '../layout/layout.ts';
import { A4, marginsOf } from '../layout/page.ts';
import type { Sheet } from '../layout/sheets.ts';
import { plainInlines } from '../layout/text.ts';
import { bookmarkOf, contentsOf, titleParagraphs } from './front.ts';
import { FONT, HEADING_LEVELS, NUMBERING, stylesOf } from './styles.ts';
import { tableOf } from './table.ts';
import { runsOf, textRunsOf, twips } from './text.ts';

const PIXELS_PER_POINT = 96 / 72;
const FALLBACK_DPI = 130;

/** The number is a field, so that Word renumbers when a student adds a table or a figure. */
function captionRuns({ label, text }: Caption): ParagraphChild[] {
  if (!label) return runsOf(text);
  const number = new SimpleField(`SEQ ${label.word} \\* ARABIC`, String(label.number));
  return [new TextRun(`${label.word} `), number, ...runsOf(text)];
}

function formulaParagraphs({ lines, note }: Formula): Paragraph[] {
  const rows = lines.map((line) => runsOf([line]));
  if (note?.ownLine) rows.push(runsOf(note.text));
  else if (note) rows.at(-1)!.push(...runsOf(['\u2003'.repeat(NOTE_GAP), ...note.text]));
  return rows.map((children) => new Paragraph({ style: 'Formula', children }));
}

async function imageOf({ drawing, scale }: Sheet, caption: Caption, id: number): Promise<ImageRun> {
  const figure = plainSvg(drawing, FONT);
  const zoom = scale * PIXELS_PER_POINT;
  return new ImageRun({
    type: 'svg',
    data: Buffer.from(figure.svg),
    fallback: { type: 'png', data: await figureAsPng(figure, (scale * FALLBACK_DPI) / 72) },
    transformation: { width: figure.width * zoom, height: figure.height * zoom },
    altText: { id: String(id), name: `figure-${id}`, description: plainInlines(captionInlines(caption)) },
  });
}

/** `id` is unique in the document, as Word demands of bookmarks and pictures. */
async function childrenOf(item: Item, id: number): Promise<FileChild[]> {
  switch (item.kind) {
    case 'heading': {
      const level = Math.min(item.number.length, HEADING_LEVELS);
      const children = [
        new BookmarkStart(bookmarkOf(item), id),
        ...textRunsOf(item.title),
        new BookmarkEnd(id),
      ];
      return [
        new Paragraph({
          style: `Heading${level}`,
          numbering: { reference: 'headings', level: level - 1 },
          children,
        }),
      ];
    }
    case 'paragraph': {
      const look = item.tone && { result: { bold: true }, warning: { italics: true } }[item.tone];
      return [new Paragraph({ style: 'BodyText', children: runsOf(item.text, look) })];
    }
    case 'formula':
      return formulaParagraphs(item);
    case 'table':
      return [
        new Paragraph({
          style: 'Caption',
          alignment: 'left',
          keepNext: true,
          spacing: { before: 160, after: 80 },
          children: captionRuns(item.caption),
        }),
        tableOf(item.grid),
        // A table has no space of its own below it.
        new Paragraph({ spacing: { line: 120, lineRule: 'exact' } }),
      ];
    case 'figure':
      return [
        new Paragraph({ style: 'Figure', children: [await imageOf(item.sheet, item.caption, id)] }),
        new Paragraph({ style: 'Caption', children: captionRuns(item.caption) }),
      ];
  }
}

function sectionOf(landscape: boolean, foot: TextRun, children: FileChild[]): ISectionOptions {
  const margin = Object.fromEntries(
    Object.entries(marginsOf(landscape)).map(([side, length]) => [side, twips(length)]),
  );
  const orientation = landscape ? 'landscape' : 'portrait';
  return {
    properties: { page: { size: { width: twips(A4.width), height: twips(A4.height), orientation }, margin } },
    footers: {
      default: new Footer({ children: [new Paragraph({ alignment: 'center', children: [foot] })] }),
    },
    children,
  };
}

export async function writeDocx(layout: Layout): Promise<Uint8Array> {
  const { titlePage, locale } = layout;
  const pageNumber = () => new TextRun({ children: [PageNumber.CURRENT] });
  const sections = [
    sectionOf(false, new TextRun({ text: titlePage.foot, size: 28 }), titleParagraphs(titlePage)),
    sectionOf(false, pageNumber(), contentsOf(layout)),
  ];
  let id = 0;
  for (const { landscape, items } of layout.runs) {
    const children: FileChild[] = [];
    for (const item of items) children.push(...(await childrenOf(item, ++id)));
    sections.push(sectionOf(landscape, pageNumber(), children));
  }
  const creator = titlePage.authors.join(', ') || 'Sintez';
  return Packer.toBuffer(
    new Document({
      title: titlePage.title,
      creator,
      lastModifiedBy: creator,
      styles: stylesOf(locale),
      numbering: NUMBERING,
      sections,
    }),
  );
}
