import { plainText, refuse } from '@sintez/core/derivation';
import { changeCourse } from '../courses/members.ts';
import type { MutationFormTeamsArgs } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { rosterMessages } from './messages.ts';
import { nameKey, sortedByName, teamIn } from './names.ts';
import { groups } from './units.ts';

const SIZES = { least: 2, most: 20 };

/** As few parts of at most `size` as can be, and as even. */
function split<Item>(items: Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  const edge = (part: number) => Math.ceil((part * items.length) / count);
  return Array.from({ length: count }, (_, part) => items.slice(edge(part), edge(part + 1)));
}

export async function formTeams(
  context: Context,
  { courseId, size, groupId, shuffle }: MutationFormTeamsArgs,
) {
  const { locale } = context;
  if (size < SIZES.least || size > SIZES.most) refuse(rosterMessages.teamSize(SIZES));
  await changeCourse(context, courseId, async (tx) => {
    if (groupId != null) await groups.find(tx, { id: groupId, courseId });
    const members = await tx.courseMember.findMany({
      where: { courseId, role: 'STUDENT', teamId: null, groupId: groupId ?? undefined },
      include: { user: true, group: true },
    });
    const free = sortedByName(
      members.map(({ id, user, group }) => ({ id, name: user.name, group: group?.name, lot: Math.random() })),
      locale,
    );
    if (shuffle) free.sort((a, b) => a.lot - b.lot);
    const taken = new Set((await tx.team.findMany({ where: { courseId } })).map(({ name }) => nameKey(name)));

    for (const group of new Set(free.map((member) => member.group))) {
      const nameOf = (number: number) =>
        group ? teamIn(group, number) : plainText(rosterMessages.team({ number }), locale);
      const classmates = free.filter((member) => member.group === group);
      let number = 0;
      for (const part of split(classmates, size)) {
        do number++;
        while (taken.has(nameKey(nameOf(number))));
        const connect = part.map(({ id }) => ({ id }));
        await tx.team.create({ data: { courseId, name: nameOf(number), members: { connect } } });
      }
    }
  });
}
