import type { Message } from '@sintez/core/derivation';
import type { Transaction } from '../database/client.ts';
import type { RosterAction } from '../generated/resolvers.ts';
import type { Entry } from './entries.ts';
import { rowMessages } from './messages.ts';
import { nameKey } from './names.ts';

interface PlannedRow extends Omit<Entry, 'leftOut'> {
  action: RosterAction;
  reason: Message;
}

/** Spells each name as the course does, or else as its first row did. */
function speller(known: { name: string }[]) {
  const names = new Map(known.map(({ name }) => [nameKey(name), name]));
  const added: string[] = [];
  function spell(name: string | null): string | null {
    if (name === null) return null;
    if (!names.has(nameKey(name))) {
      names.set(nameKey(name), name);
      added.push(name);
    }
    return names.get(nameKey(name))!;
  }
  return { spell, added };
}

/** What the entries would do to the course as it is now. A blank group or team leaves a student in theirs. */
export async function planRoster(database: Transaction, courseId: string, entries: Entry[]) {
  const where = { courseId };
  const users = await database.user.findMany({
    where: { email: { in: entries.flatMap(({ email, leftOut }) => (leftOut ? [] : email)) } },
    select: { email: true, enrolments: { where, include: { group: true, team: true } } },
  });
  const enrolmentsBy = new Map(users.map(({ email, enrolments }) => [email, enrolments]));
  const groups = speller(await database.courseGroup.findMany({ where }));
  const teams = speller(await database.team.findMany({ where }));

  const rows = entries.map(({ leftOut, ...entry }): PlannedRow => {
    if (leftOut) return { ...entry, ...leftOut };
    const enrolments = enrolmentsBy.get(entry.email);
    const member = enrolments?.[0];
    if (member?.role === 'INSTRUCTOR')
      return { ...entry, group: null, team: null, action: 'KEEP', reason: rowMessages.instructor() };
    const [oldGroup, oldTeam] = [member?.group?.name ?? null, member?.team?.name ?? null];
    const row = {
      ...entry,
      group: groups.spell(entry.group) ?? oldGroup,
      team: teams.spell(entry.team) ?? oldTeam,
    };
    if (!enrolments)
      return {
        ...row,
        name: row.name || row.email.split('@')[0]!,
        action: 'CREATE',
        reason: rowMessages.create(),
      };
    if (!member) return { ...row, action: 'ENROL', reason: rowMessages.enrol() };
    return row.group === oldGroup && row.team === oldTeam
      ? { ...row, action: 'KEEP', reason: rowMessages.keep() }
      : { ...row, action: 'MOVE', reason: rowMessages.move() };
  });
  return { rows, newGroups: groups.added, newTeams: teams.added };
}

export type Plan = Awaited<ReturnType<typeof planRoster>>;
