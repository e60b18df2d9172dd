import { refuse } from '@sintez/core/derivation';
import { changeCourse } from '../courses/members.ts';
import type { Transaction } from '../database/client.ts';
import type { CourseGroup, Team } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { Refusal } from '../graphql/errors.ts';
import { line } from '../graphql/input.ts';
import { notFound, notSignedIn } from '../policy/policy.ts';
import { rosterMessages } from './messages.ts';
import { nameKey, sortedByName } from './names.ts';

type Unit = CourseGroup & Team;

/** What the tables of groups and of teams have in common. */
interface Units {
  findMany(args: { where: Partial<Unit> }): Promise<Unit[]>;
  create(args: { data: Omit<Unit, 'id'> }): Promise<Unit>;
  update(args: { where: { id: string }; data: { name: string } }): Promise<Unit>;
  delete(args: { where: { id: string } }): Promise<Unit>;
}

/** Groups and teams are both named sets of a course's students, of which a student is in at most one. */
function unitsOf(kind: 'group' | 'team', tableIn: (database: Transaction) => Units) {
  const column = `${kind}Id` as const;

  async function find(database: Transaction, where: Partial<Unit>): Promise<Unit> {
    const [unit] = await tableIn(database).findMany({ where });
    if (!unit) throw notFound();
    return unit;
  }

  async function freeName(tx: Transaction, courseId: string, typed: string, id?: string): Promise<string> {
    const name = line(typed);
    const others = await tableIn(tx).findMany({ where: { courseId } });
    const same = others.find((other) => other.id !== id && nameKey(other.name) === nameKey(name));
    if (same) throw new Refusal('CONFLICT', rosterMessages[`${kind}Taken`]({ name: same.name }));
    return name;
  }

  async function change<Result>(
    context: Context,
    id: string,
    act: (tx: Transaction, unit: Unit) => Promise<Result>,
  ) {
    if (!context.viewer) throw notSignedIn();
    const { courseId } = await find(context.prisma, { id });
    await context.policy.require('teach', 'course', courseId);
    return changeCourse(context, courseId, async (tx) => act(tx, await find(tx, { id })));
  }

  return {
    find,

    async visible({ prisma, loaders, policy, locale }: Context, courseId: string) {
      const member = await loaders.enrolmentOf(policy.user.id)(courseId);
      const all = await tableIn(prisma).findMany({ where: { courseId } });
      const isTeaching = await policy.can('teach', 'course', courseId);
      return sortedByName(isTeaching ? all : all.filter(({ id }) => id === member?.[column]), locale);
    },

    async create(context: Context, courseId: string, name: string) {
      await context.policy.require('teach', 'course', courseId);
      return changeCourse(context, courseId, async (tx) =>
        tableIn(tx).create({ data: { courseId, name: await freeName(tx, courseId, name) } }),
      );
    },

    rename: (context: Context, id: string, name: string) =>
      change(context, id, async (tx, { courseId }) =>
        tableIn(tx).update({ where: { id }, data: { name: await freeName(tx, courseId, name, id) } }),
      ),

    async remove(context: Context, id: string) {
      const { courseId } = await change(context, id, (tx) => tableIn(tx).delete({ where: { id } }));
      return context.policy.require('read', 'course', courseId);
    },

    async place(context: Context, courseId: string, userIds: string[], id: string | null) {
      await context.policy.require('teach', 'course', courseId);
      return changeCourse(context, courseId, async (tx) => {
        if (id !== null) await find(tx, { id, courseId });
        const members = await tx.courseMember.updateManyAndReturn({
          where: { courseId, role: 'STUDENT', userId: { in: userIds } },
          data: { [column]: id },
        });
        if (members.length < new Set(userIds).size) refuse(rosterMessages.notStudents());
        return members;
      });
    },
  };
}

export const groups = unitsOf('group', ({ courseGroup }) => courseGroup);
export const teams = unitsOf('team', ({ team }) => team);
