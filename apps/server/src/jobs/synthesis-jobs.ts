import { createHash } from 'node:crypto';
import type { Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';
import { CORE_VERSION } from '@sintez/core/multi-level';
import { lockDocument } from '../collab/update-log.ts';
import type { Database } from '../database/client.ts';
import type { Events } from '../database/events.ts';
import type { Synthesis } from '../generated/prisma/client.ts';
import type { Log } from '../log.ts';
import { enqueue, runQueue } from './queue.ts';
import {
  asJson,
  knownResult,
  runSynthesis,
  UNFINISHED,
  updateUnfinished,
  type Runner,
} from './run-synthesis.ts';
import type { SynthesisInput } from './synthesize-task.ts';
import { createThreadPool, JOB_LIMITS } from './thread-pool.ts';

export interface SynthesisRequest {
  documentId: string;
  requestedById: string;
  spec: Specification;
  target: Target;
  effort?: number;
}

/**
 * Long work. Each change of a synthesis is written to its row, and published under `synthesis` with its id
 * and under `document-syntheses` with its document's.
 */
export interface Jobs {
  /** Queues a synthesis. One whose result is known is done at once; teammates who ask for the same one share it. */
  synthesize(request: SynthesisRequest): Promise<Synthesis>;
  /** Ends a synthesis that has not ended, in whichever process it runs. It keeps its best circuit so far. */
  cancel(id: string): Promise<void>;
}

function hashOf({ spec, target, effort }: SynthesisInput): string {
  const options = Object.entries(target).filter(([, value]) => value != null && value !== false);
  return createHash('sha256')
    .update(JSON.stringify([CORE_VERSION, spec, options.sort(), effort]))
    .digest('hex');
}

export async function startJobs(
  database: Database,
  events: Events,
  log: Log,
): Promise<Jobs & { stop(): Promise<void> }> {
  const { prisma } = database;
  const threads = createThreadPool(JOB_LIMITS, log);
  const runner: Runner = { prisma, events, log, compute: threads.run };
  const stopQueue = await runQueue(database, log, JOB_LIMITS.threads, {
    synthesize: (payload, { job, abortSignal }) =>
      runSynthesis(runner, (payload as { id: string }).id, job.attempts, abortSignal),
  });

  return {
    async synthesize({ documentId, requestedById, spec: design, target, effort = 1 }) {
      // A design also carries its text and warnings, which do not bear on the result.
      const spec = {
        inputs: design.inputs,
        outputs: design.outputs.map(({ name, table }) => ({ name, table })),
      };
      const hash = hashOf({ spec, target, effort });
      const known = await knownResult(prisma, hash);
      const data = {
        documentId,
        requestedById,
        hash,
        spec: asJson(spec),
        target: asJson(target),
        effort,
        ...known,
      };
      const synthesis = await prisma.$transaction(async (tx) => {
        await lockDocument(tx, documentId);
        const underWay = await tx.synthesis.findFirst({ where: { documentId, hash, status: UNFINISHED } });
        if (underWay) return underWay;
        const created = await tx.synthesis.create({ data });
        if (!known) await enqueue(tx, 'synthesize', created.id, requestedById);
        return created;
      });
      await events.publish('document-syntheses', documentId);
      return synthesis;
    },

    async cancel(id) {
      await updateUnfinished(runner, id, { status: 'CANCELLED', finishedAt: new Date() });
    },

    async stop() {
      await stopQueue();
      await threads.stop();
    },
  };
}
