import type { Job } from '../generated/prisma/client.ts';
import type { Context } from '../graphql/context.ts';
import { storedAs } from '../jobs/work.ts';

export const synthesisIn = storedAs<'Synthesis'>();

export function derivationOf(job: Job, { compute }: Context, vectors?: string[]) {
  const { input, result } = synthesisIn(job);
  return result && compute('deriveCircuit', { ...input, circuit: result.circuit, vectors });
}
