import { refuse } from '@sintez/core/derivation';
import type { TitlePage } from '@sintez/render/report';
import type { TitlePageInput } from '../generated/resolvers.ts';
import { line } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { reportMessages } from './messages.ts';

const MAX_STUDENTS = 12;

/** Blank lines are left out, so that a form can be sent as it stands. */
const filled = (text: string | null | undefined): string[] =>
  text?.trim() ? [line(text, fieldNames.titlePage())] : [];

export function titlePageOf({ students, year, ...lines }: TitlePageInput): Partial<TitlePage> {
  const names = students?.flatMap(filled) ?? [];
  if (names.length > MAX_STUDENTS)
    refuse(reportMessages.students({ count: names.length, most: MAX_STUDENTS }));
  return {
    ...Object.fromEntries(
      Object.entries(lines).flatMap(([key, text]) => filled(text).map((kept) => [key, kept])),
    ),
    ...(names.length > 0 && { students: names }),
    ...(year != null && { year }),
  };
}
