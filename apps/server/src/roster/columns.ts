import { refuse, type Message } from '@sintez/core/derivation';
import { noteMessages, rosterMessages } from './messages.ts';
import { hasAddress } from './table.ts';

/** Matched against a heading's letters alone, in lower case. */
const HEADINGS = {
  email:
    /^(адрес|student|ваш[аи]?)?([eе]?mail|эл(ектронн..)?почт.|почт.|электронныйадрес|[еи]м[еэ]йл)(address|адрес|студента)?$/,
  fullName:
    /^(фио|фамилия(имя|ио?)(отчество)?|имяфамилия|полноеимя|студент|обучающийся|слушатель|fullname|student(name)?)(студента|обучающегося)?$/,
  surname: /^(фамилия|surname|(last|family)name)(студента)?$/,
  givenName: /^(имя|(first|given|fore)?name)(студента)?$/,
  patronymic: /^(отчество|patronymic|middlename)(приналичии)?$/,
  group: /^(номер|учебная|study)?(групп[аы]|гр|groups?)(name|number|no)?$/,
  team: /^(номер)?(команд[аы]|бригад[аы]|team)(name|number|no)?$/,
};
type Heading = keyof typeof HEADINGS;

const HEADING_ROWS = 30;

export const NUMBERED_TEAM = /^(команда|бригада|team) ?[№#]? ?\d+$/i;

/** The columns of each field, from 0. A name may take up to three. */
export type Columns = Record<'name' | 'email' | 'group' | 'team', number[]>;

function headingOf(cell: string): Heading | undefined {
  if (hasAddress(cell) || /\d/.test(cell)) return undefined;
  const letters = cell.toLowerCase().replace(/\P{L}/gu, '');
  return (Object.keys(HEADINGS) as Heading[]).find((heading) => HEADINGS[heading].test(letters));
}

export function isHeadingRow(row: string[]): boolean {
  const headings = new Set(row.flatMap((cell) => headingOf(cell) ?? []));
  return !row.some(hasAddress) && (headings.size > 1 || headings.has('email'));
}

function byHeadings(row: string[]): Columns {
  const headings = row.map(headingOf);
  const at = (...wanted: Heading[]) =>
    wanted.map((own) => headings.indexOf(own)).filter((column) => column >= 0);
  const parts = at('surname', 'givenName', 'patronymic');
  const name = parts.length < 2 && headings.includes('fullName') ? at('fullName') : parts;
  return { name, email: at('email'), group: at('group'), team: at('team') };
}

/** A column of bare numbers may be anything, so it is left alone. */
function byContent(rows: string[][], free: number[]): Omit<Columns, 'email'> {
  const mostly = (pattern: RegExp, among = free) =>
    among.filter((column) => {
      const cells = rows.flatMap((row) => row[column] || []);
      return 2 * cells.filter((cell) => pattern.test(cell)).length > cells.length;
    });
  const team = mostly(NUMBERED_TEAM);
  const group = mostly(/^(?=.*\d)(?=.*\p{L}).{2,20}$/u).filter((column) => !team.includes(column));
  const words = mostly(/^\p{L}[\p{L} .,'’-]*$/u);
  const parts = words.filter((column, at) => at < 3 && column === words[0]! + at);
  const isWhole = mostly(/ /, parts.slice(0, 1)).length > 0;
  return { name: isWhole ? parts.slice(0, 1) : parts, group: group.slice(0, 1), team: team.slice(0, 1) };
}

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** `heading` is the index of the row of headings, or -1. */
export function findColumns(rows: string[][]): { heading: number; columns: Columns; notes: Message[] } {
  const heading = rows.slice(0, HEADING_ROWS).findIndex(isHeadingRow);
  const people = rows.slice(heading + 1).filter((row) => row.some(hasAddress));
  if (!people.length) refuse(rosterMessages.noAddresses());
  const all = [...Array(Math.max(...people.map((row) => row.length))).keys()];
  const counts = all.map((column) => people.filter((row) => hasAddress(row[column] ?? '')).length);

  const named = byHeadings(rows[heading] ?? []);
  const email = counts[named.email[0] ?? -1] ? named.email : [counts.indexOf(Math.max(...counts))];
  const taken = [...email, ...named.group, ...named.team];
  const guessed = byContent(
    people,
    all.filter((column) => !taken.includes(column)),
  );
  const { group, team } = heading < 0 ? guessed : named;
  const columns = { name: named.name.length ? named.name : guessed.name, email, group, team };

  const used = Object.values(columns).flat();
  const unused = all.filter((column) => !used.includes(column) && people.some((row) => row[column]));
  const notes = Object.entries({ ...columns, unused })
    .filter(([, own]) => own.length)
    .map(([field, own]) =>
      noteMessages[field as keyof Columns | 'unused']({
        columns: noteMessages.columns({
          count: Math.min(own.length, 2),
          letters: own.map(lettersOf).join(', '),
        }),
      }),
    );
  return { heading, columns, notes: heading < 0 ? [noteMessages.guessed(), ...notes] : notes };
}
