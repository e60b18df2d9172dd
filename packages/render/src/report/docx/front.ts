import {
  InternalHyperlink,
  PageReference,
  Paragraph,
  Tab,
  BuilderElement,
  TextRun,
  type FileChild,
} from 'docx';
import type { Heading, Layout } from '../layout/layout.ts';
import { CONTENTS_DEPTH } from '../layout/page.ts';
import type { TitleLayout } from '../layout/title-page.ts';
import { node, runsOf, Text, twips } from './text.ts';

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

/** The library's own table of contents puts its marks in one run, which LibreOffice prints as text. */
const fieldMark = (value: string) =>
  node(
    'w:r',
    new BuilderElement<{ value: string }>({
      name: 'w:fldChar',
      attributes: { value: { key: 'w:fldCharType', value } },
    }),
  );

/** Only the reader's program knows where the pages break, so it fills in the numbers as it opens the file. */
export function contentsOf({ contentsTitle, runs }: Layout): FileChild[] {
  const entries = runs
    .flatMap(({ items }) => items.filter((item) => item.kind === 'heading'))
    .filter(({ number }) => number.length <= CONTENTS_DEPTH)
    .map((heading) => {
      const anchor = bookmarkOf(heading);
      const title = new InternalHyperlink({
        anchor,
        children: runsOf([`${heading.number.join('.')} `, ...heading.title]),
      });
      return new Paragraph({
        style: `TOC${heading.number.length}`,
        children: [title, new TextRun({ children: [new Tab()] }), new PageReference(anchor)],
      });
    });
  const instruction = node('w:r', new Text('w:instrText', `TOC \\o "1-${CONTENTS_DEPTH}" \\h`));
  return [
    new Paragraph({ alignment: 'center', children: runsOf([contentsTitle], { bold: true, size: 28 }) }),
    new Paragraph({ children: [fieldMark('begin'), instruction, fieldMark('separate')] }),
    ...entries,
    new Paragraph({ children: [fieldMark('end')] }),
  ];
}
