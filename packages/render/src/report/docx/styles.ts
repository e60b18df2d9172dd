import type { Locale } from '@sintez/core/derivation';
import type { INumberingOptions, IParagraphStyleOptions, IStylesOptions } from 'docx';
import { CONTENTS_DEPTH, INDENT, TEXT_SIZE } from '../layout/page.ts';
import { twips } from './text.ts';

export const FONT = 'Times New Roman';
export const HEADING_LEVELS = 4;

const heading = (level: number) => ({
  run: { bold: true, size: level === 1 ? 28 : TEXT_SIZE * 2, color: '000000' },
  paragraph: {
    keepNext: true,
    keepLines: true,
    outlineLevel: level - 1,
    spacing: { before: 300, after: 140 },
  },
});

const style = (
  id: string,
  name: string,
  paragraph: IParagraphStyleOptions['paragraph'],
): IParagraphStyleOptions => ({
  id,
  name,
  basedOn: 'Normal',
  quickFormat: true,
  paragraph,
});

export const stylesOf = (locale: Locale): IStylesOptions => ({
  default: {
    document: {
      run: { font: FONT, size: TEXT_SIZE * 2, language: { value: { en: 'en-GB', ru: 'ru-RU' }[locale] } },
    },
    heading1: heading(1),
    heading2: heading(2),
    heading3: heading(3),
    heading4: heading(4),
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    style('BodyText', 'Body Text', {
      alignment: 'both',
      indent: { firstLine: twips(INDENT) },
      spacing: { before: 80, after: 80, line: 276, lineRule: 'auto' },
    }),
    style('Formula', 'Formula', { alignment: 'center', spacing: { before: 80, after: 80 } }),
    style('TableText', 'Table Text', { alignment: 'center' }),
    style('Figure', 'Figure', { alignment: 'center', keepNext: true, spacing: { before: 200 } }),
    style('Caption', 'caption', {
      alignment: 'center',
      keepLines: true,
      spacing: { before: 100, after: 200 },
    }),
    ...Array.from({ length: CONTENTS_DEPTH }, (_, at) =>
      style(`TOC${at + 1}`, `toc ${at + 1}`, {
        indent: { left: at * 280 },
        spacing: { after: 60 },
      }),
    ),
  ],
});

export const NUMBERING: INumberingOptions = {
  config: [
    {
      reference: 'headings',
      levels: Array.from({ length: HEADING_LEVELS }, (_, level) => ({
        level,
        format: 'decimal',
        text: Array.from({ length: level + 1 }, (_, at) => `%${at + 1}`).join('.'),
        suffix: 'space',
        style: { paragraph: { indent: { left: twips(INDENT) } } },
      })),
    },
  ],
};
