import type { Job } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { storedAs } from '../jobs/work.ts';
import { hasTables } from '../large/specs.ts';

export const synthesisIn = storedAs<'Synthesis'>();

export function derivationOf(job: Job, { compute }: Context, vectors?: string[]) {
  const { input, result } = synthesisIn(job);
  if (!result || !hasTables(input.spec)) return null;
  return compute('deriveCircuit', { target: input.target, circuit: result.circuit, vectors });
}
