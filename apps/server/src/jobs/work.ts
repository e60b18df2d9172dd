import { CORE_VERSION } from '@sintez/core/multi-level';
import { hashOf } from '../database/hash.ts';
import type { Job, Prisma } from '../generated/prisma/client.ts';
import type { jobTasks } from './tasks.ts';

type Tasks = typeof jobTasks;

/** Also the name of the job's GraphQL type. */
export type JobKind = keyof Tasks;

export type InputOf<Kind extends JobKind> = Omit<Parameters<Tasks[Kind]>[0], 'needed'>;
export type ResultOf<Kind extends JobKind> = Awaited<ReturnType<Tasks[Kind]>>['result'];

/** What every job's input holds, beside its own options. */
export interface JobInput {
  /** What the document means, without its spelling. */
  spec: object;
  /** Other work whose result the task is given as `needed`. It is done first, unless it is known. */
  needs?: Work;
}

export interface Work {
  kind: JobKind;
  input: JobInput;
}

export interface JobProgress<Result = object> {
  fraction: number;
  /** The best so far, which a job keeps if it is cut short. */
  result?: Result;
}

export interface JobOutput {
  result: object;
  file?: { name: string; data: Uint8Array };
}

export const workOf = <Kind extends JobKind>(kind: Kind, input: InputOf<Kind>) => ({ kind, input });

/** The JSON columns of a job, as the values that were written to them. */
export const storedAs =
  <Kind extends JobKind>() =>
  (job: Job) =>
    job as unknown as { input: InputOf<Kind>; result: ResultOf<Kind> | null };

/** Prisma's JSON type does not take interfaces or read-only arrays. */
export const asJson = (value: object) => value as Prisma.InputJsonObject;

export const columnsOf = ({ kind, input }: Work) => ({
  kind,
  input: asJson(input),
  hash: hashOf([CORE_VERSION, kind, input]),
  designHash: hashOf(input.spec),
});
