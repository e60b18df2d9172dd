import { InternalHyperlink, PageReference, Paragraph, Tab, TextRun, type FileChild } from 'docx';
import type { Heading, Layout } from '../layout/layout.ts';
import { CONTENTS_DEPTH, TEXT_WIDTH } from '../layout/page.ts';
import type { TitleLayout } from '../layout/title-page.ts';
import { runsOf, textRunsOf, twips } from './text.ts';

export const bookmarkOf = ({ number }: Heading): string => `section_${number.join('_')}`;

export const titleParagraphs = ({ groups }: TitleLayout): Paragraph[] =>
  groups.flatMap(({ lines, gap, size, strong, right }) =>
    lines.map(
      (text, at) =>
        new Paragraph({
          alignment: right ? 'right' : 'center',
          spacing: { before: at ? 40 : twips(gap) },
          children: [new TextRun({ text, size: size * 2, bold: strong })],
        }),
    ),
  );

/**
 * The page numbers are references, which the reader's program works out as it opens the file. Inside a TOC
 * field LibreOffice would leave them blank.
 */
export function contentsOf({ contentsTitle, runs }: Layout): FileChild[] {
  const entries = runs
    .flatMap(({ items }) => items.filter((item) => item.kind === 'heading'))
    .filter(({ number }) => number.length <= CONTENTS_DEPTH)
    .map((heading) => {
      const anchor = bookmarkOf(heading);
      const title = new InternalHyperlink({
        anchor,
        children: textRunsOf([`${heading.number.join('.')} `, ...heading.title]),
      });
      return new Paragraph({
        style: `TOC${heading.number.length}`,
        tabStops: [{ type: 'right', position: twips(TEXT_WIDTH), leader: 'dot' }],
        children: [title, new TextRun({ children: [new Tab()] }), new PageReference(anchor)],
      });
    });
  return [
    new Paragraph({
      alignment: 'center',
      spacing: { after: 200 },
      children: runsOf([contentsTitle], { bold: true, size: 28 }),
    }),
    ...entries,
  ];
}
