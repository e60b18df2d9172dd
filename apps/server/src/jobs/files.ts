import { Router } from 'express';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { localeOf, type ContextOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS } from '../graphql/errors.ts';
import { refuseNullCharacters } from '../graphql/input.ts';
import { notFound } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import type { JobOutput } from './work.ts';

const KEEP_MILLISECONDS = 86_400_000;

export const pathOfFile = (jobId: string): string => `/api/files/${jobId}`;

export async function keepFile(prisma: PrismaClient, jobId: string, file: NonNullable<JobOutput['file']>) {
  const expiresAt = new Date(Date.now() + KEEP_MILLISECONDS);
  const data = { name: file.name, data: new Uint8Array(file.data), size: file.data.length, expiresAt };
  // A job may run again after a crash.
  await prisma.jobFile.upsert({
    where: { jobId },
    create: { jobId, ...data },
    update: data,
    select: { jobId: true },
  });
}

export const pruneFiles = (prisma: PrismaClient) =>
  prisma.job.deleteMany({ where: { file: { expiresAt: { lte: new Date() } } } });

export const downloadRoute = ({ prisma, log }: Services, contextOf: ContextOf): Router =>
  Router().get(pathOfFile(':jobId'), async (request, response) => {
    const locale = localeOf(request);
    response.set('cache-control', 'private, no-store');
    try {
      refuseNullCharacters(request.params);
      const { policy } = await contextOf({ headers: request.headers }, locale);
      const { id: jobId } = await policy.require('read', 'job', String(request.params.jobId));
      const file = await prisma.jobFile.findUnique({
        where: { jobId, expiresAt: { gt: new Date() }, job: { status: 'DONE' } },
      });
      if (!file) throw notFound();
      response.attachment(file.name).send(Buffer.from(file.data));
    } catch (error) {
      const told = explain(error, locale, log);
      response.status(HTTP_STATUS[told.code]).json(told);
    }
  });
