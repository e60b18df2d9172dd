import { plainText, type Locale, type TitlePage } from '@sintez/core/derivation';
import { messages } from '../messages.ts';
import { printable } from './text.ts';

/** Lines of the title page that are set alike. */
interface TitleGroup {
  lines: string[];
  /** The space above the group, in points. */
  gap: number;
  size: number;
  strong?: boolean;
  right?: boolean;
}

export interface TitleLayout {
  title: string;
  authors: string[];
  groups: TitleGroup[];
  /** The city and the year, at the foot of the page. */
  foot: string;
}

const linesOf = (...texts: (string | undefined)[]): string[] =>
  texts.flatMap((text) => text?.split(/\r?\n/) ?? []).flatMap((line) => printable(line).trim() || []);

export function layOutTitlePage(page: TitlePage, locale: Locale): TitleLayout {
  const [authors, instructor, group] = [
    linesOf(...(page.students ?? [])),
    linesOf(page.instructor),
    linesOf(page.group),
  ];
  const students = [
    ...(authors.length ? [plainText(messages.students({ count: authors.length }), locale), ...authors] : []),
    ...group.map((name) => plainText(messages.group({ group: name }), locale)),
  ];
  const groups: TitleGroup[] = [
    { lines: linesOf(page.institution), gap: 0, size: 14 },
    { lines: linesOf(page.title), gap: 180, size: 20, strong: true },
    { lines: linesOf(page.subtitle), gap: 14, size: 14 },
    { lines: students, gap: 110, size: 14, right: true },
    {
      lines: instructor.length ? [plainText(messages.instructor(), locale), ...instructor] : [],
      gap: students.length ? 14 : 110,
      size: 14,
      right: true,
    },
  ];
  return {
    title: linesOf(page.title).join(' '),
    authors,
    groups: groups.filter(({ lines }) => lines.length),
    foot: linesOf(page.city, page.year?.toString()).join(', '),
  };
}
