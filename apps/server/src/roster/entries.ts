import type { Message } from '@sintez/core/derivation';
import { isEmail } from '../accounts/email.ts';
import { accountMessages } from '../accounts/messages.ts';
import { findColumns, isHeadingRow, NUMBERED_TEAM, type Columns } from './columns.ts';
import { MAX_NAME_LENGTH } from './limits.ts';
import { noteMessages, rowMessages } from './messages.ts';
import { nameKey, teamIn } from './names.ts';
import { hasAddress, type Table } from './table.ts';

export interface Entry {
  line: number;
  name: string;
  email: string;
  group: string | null;
  team: string | null;
  /** Why it is not a student to enrol. */
  leftOut?: { action: 'SKIP' | 'REJECT'; reason: Message };
}

/** A dash for a patronymic, a group or a team that there is none of, or a spreadsheet's failed look-up. */
const NOTHING = /(^| )(\p{Pd}|#?[Nn]\/[Aa]|NaN|#Н\/Д|#[\p{Lu}/0]+[!?])$/u;

/** Mail programs write `Name <address>`, and a plain list has `Name address`. */
function splitAddress(cell: string, mayHoldName: boolean): { email: string; rest: string } {
  const words = cell.split(' ');
  const at = words.findIndex(hasAddress);
  const isSplit = at >= 0 && (mayHoldName || words[at]!.startsWith('<'));
  const email = (isSplit ? words.splice(at, 1)[0]! : cell)
    .toLowerCase()
    .replace(/^<?(mailto:)?|>?[;,]?$/g, '');
  return { email, rest: isSplit ? words.join(' ').replace(/^\d+[.)] |"/g, '') : '' };
}

function entryOf(row: string[], line: number, columns: Columns, group: string | null): Entry {
  const text = (field: keyof Columns) => columns[field].flatMap((column) => row[column] || []).join(' ');
  const { email, rest } = splitAddress(text('email'), !columns.name.length);
  const filled = (field: keyof Columns) => text(field).replace(NOTHING, '') || null;
  return { line, email, name: filled('name') ?? rest, group: filled('group') ?? group, team: filled('team') };
}

function faultOf({ name, email, group, team }: Entry): Message | undefined {
  if (!email) return rowMessages.noAddress();
  if (`${email} ${name}`.split(/[ ,;]/).filter(isEmail).length > 1 && name.toLowerCase() !== email)
    return rowMessages.manyAddresses();
  const letter = hasAddress(email) && /\p{Script=Cyrillic}/u.exec(email)?.[0];
  if (letter) return rowMessages.cyrillicAddress({ letter });
  if (!isEmail(email)) return accountMessages.badEmail({ email: email.slice(0, 80) });
  const texts = [name, group ?? '', team ?? ''];
  if (texts.some(({ length }) => length > MAX_NAME_LENGTH))
    return rowMessages.tooLong({ most: MAX_NAME_LENGTH });
  return texts.some((text) => /\?\?|\uFFFD/.test(text)) ? rowMessages.lostLetters() : undefined;
}

function markRepeats(entries: Entry[]): void {
  const firsts = new Map<string, Entry>();
  const gist = ({ name, group, team }: Entry) => nameKey([name, group, team].join('\n'));
  for (const entry of entries.filter(({ leftOut }) => !leftOut)) {
    const first = firsts.get(entry.email);
    if (!first) firsts.set(entry.email, entry);
    else if (gist(first) === gist(entry))
      entry.leftOut = { action: 'SKIP', reason: rowMessages.repeat({ line: first.line }) };
    else entry.leftOut = { action: 'REJECT', reason: rowMessages.clash({ line: first.line }) };
  }
}

/** Each group numbers its teams from 1, and those are different teams. */
function qualifyTeams(entries: Entry[]): void {
  const placed = entries.flatMap((entry) => {
    const { group, team, leftOut } = entry;
    return group && team && !leftOut ? { entry, group, team } : [];
  });
  const groupOf = new Map(placed.map(({ group, team }) => [nameKey(team), nameKey(group)]));
  const restarts = placed.some(
    ({ group, team }) => NUMBERED_TEAM.test(team) && groupOf.get(nameKey(team)) !== nameKey(group),
  );
  for (const { entry, group, team } of placed)
    if (/^\d{1,9}([.,]0+)?$/.test(team) || (restarts && NUMBERED_TEAM.test(team)))
      entry.team = teamIn(group, Number(/\d+/.exec(team)![0]));
}

/** The rows that are not blank. `group` is for those that name none. */
export function entriesOf({ rows, notes }: Table, group: string | null) {
  const { heading, columns, notes: found } = findColumns(rows);
  const start = heading < 0 ? rows.findIndex((row) => row.some(hasAddress)) : heading + 1;
  const entries = rows.flatMap((row, at): Entry | [] => {
    const filled = row.filter(Boolean);
    if (!filled.length) return [];
    const entry = entryOf(row, at + 1, columns, group);
    const isLone = filled.length === 1 && !hasAddress(filled[0]!);
    const isTitle = at < heading || (isLone && (at < start || !entry.name || /\d/.test(entry.name)));
    const aside = isHeadingRow(row) ? rowMessages.heading() : isTitle && rowMessages.title();
    if (aside) {
      const name = filled.join(' · ').slice(0, MAX_NAME_LENGTH);
      return {
        line: entry.line,
        name,
        email: '',
        group: null,
        team: null,
        leftOut: { action: 'SKIP', reason: aside },
      };
    }
    const reason = faultOf(entry);
    return reason ? { ...entry, leftOut: { action: 'REJECT', reason } } : entry;
  });
  markRepeats(entries);
  qualifyTeams(entries);
  if (entries.some(({ name, leftOut }) => !name && !leftOut)) found.push(noteMessages.noNames());
  return { entries, notes: [...notes, ...found] };
}
