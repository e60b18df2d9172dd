import type { Document } from '../generated/prisma/client.ts';
import type { Services } from '../services.ts';
import { keepVersion } from './keep.ts';

export const CHECK_MILLISECONDS = 20_000;
const PAUSE_MINUTES = 2;
const STRETCH_MINUTES = 10;
/** Closer together, since an instructor replays them. */
const WORKSHEET_MINUTES = 1;

/** Keeps a version of each document whose editors have paused, or have worked long. Any process may run it at any time. */
export async function keepDueVersions({ prisma, log }: Pick<Services, 'prisma' | 'log'>): Promise<void> {
  const due = await prisma.$queryRaw<Pick<Document, 'id' | 'kind'>[]>`
    select id, kind::text from "Document" join "DocumentEditor" on "documentId" = id
    group by id
    having max("lastEditAt") < now() at time zone 'utc' - make_interval(mins => ${PAUSE_MINUTES})
      or min("firstEditAt") < now() at time zone 'utc' - make_interval(mins => ${STRETCH_MINUTES})
      or kind = 'WORKSHEET'
        and min("firstEditAt") < now() at time zone 'utc' - make_interval(mins => ${WORKSHEET_MINUTES})`;
  for (const document of due)
    await keepVersion(prisma, document).catch((err: unknown) =>
      log.error({ err, documentId: document.id }, 'A version was not kept'),
    );
}
