import type { DocumentKind, ProjectRole, User } from '../generated/prisma/client.ts';
import { Refusal } from '../graphql/errors.ts';
import type { Loaders } from '../graphql/loaders.ts';
import { termsOfWork } from '../works/terms.ts';
import { policyMessages } from './messages.ts';
import { maySolveIn, rolesOf, type Row } from './roles.ts';
import { RULES, SERVER_RULES, type Action, type Subject } from './rules.ts';

export const notSignedIn = () => new Refusal('UNAUTHENTICATED', policyMessages.notSignedIn());
export const notFound = () => new Refusal('NOT_FOUND', policyMessages.notFound());
const forbidden = () => new Refusal('FORBIDDEN', policyMessages.forbidden());

function allows<Of extends Subject>(role: string | undefined, action: Action<Of>, subject: Of): boolean {
  const grants: Record<string, readonly string[]> = RULES[subject];
  return role !== undefined && grants[action as string]!.includes(role);
}

/** The rules as they apply to one viewer. Every answer comes from the rows as they are now. */
export class Policy {
  private readonly viewer: User | null;
  private readonly loaders: Loaders;

  constructor(viewer: User | null, loaders: Loaders) {
    this.viewer = viewer;
    this.loaders = loaders;
  }

  /** The viewer, who must be signed in. */
  get user(): User {
    if (!this.viewer) throw notSignedIn();
    return this.viewer;
  }

  private async standing<Of extends Subject>(subject: Of, id: string) {
    const roleTowards = rolesOf(this.user.id, this.loaders)[subject];
    const row = (await this.loaders[subject](id)) as Row<Of> | null;
    return { row, role: row ? await roleTowards(row) : undefined };
  }

  async can<Of extends Subject>(action: Action<Of>, subject: Of, id: string): Promise<boolean> {
    return allows((await this.standing(subject, id)).role, action, subject);
  }

  /** The row, if the viewer may read it. */
  async find<Of extends Subject>(subject: Of, id: string): Promise<Row<Of> | null> {
    const { row, role } = await this.standing(subject, id);
    return allows(role, 'read', subject) ? row : null;
  }

  /** The row, or a refusal. What the viewer may not read is refused just like what does not exist. */
  async require<Of extends Subject>(action: Action<Of>, subject: Of, id: string): Promise<Row<Of>> {
    const { row, role } = await this.standing(subject, id);
    if (!row || !allows(role, 'read', subject)) throw notFound();
    if (!allows(role, action, subject)) throw forbidden();
    return row;
  }

  async roleInProject(id: string): Promise<ProjectRole | undefined> {
    return (await this.standing('project', id)).role as ProjectRole | undefined;
  }

  /** The platform's methods are open everywhere but in the project of an assignment that withholds them. */
  maySolve(projectId: string | null): Promise<boolean> {
    return maySolveIn(this.user.id, this.loaders, projectId);
  }

  async requireSolver(projectId: string | null): Promise<void> {
    if (!(await this.maySolve(projectId))) throw new Refusal('FORBIDDEN', policyMessages.noSolver());
  }

  /** Without the solver only circuits are of any use. */
  async requireKind(projectId: string, kind: DocumentKind): Promise<void> {
    if (kind !== 'CIRCUIT') await this.requireSolver(projectId);
  }

  /** The moment at which the right to edit a project ends by the clock. */
  async editableUntil(projectId: string): Promise<Date | null> {
    const work = await this.loaders.workIn(projectId);
    return work && (await termsOfWork(this.loaders, work)).closesAt;
  }

  /** Authors see their grades once the marks are released. */
  async maySeeGrades(submissionId: string): Promise<boolean> {
    const { row, role } = await this.standing('submission', submissionId);
    return (
      allows(role, 'grade', 'submission') ||
      Boolean(row && (await this.loaders.assignment(row.assignmentId))?.releasedAt)
    );
  }

  requireOnServer(action: keyof typeof SERVER_RULES): void {
    const roles: readonly string[] = SERVER_RULES[action];
    if (!roles.includes(this.user.role)) throw forbidden();
  }
}
