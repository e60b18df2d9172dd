import { kindOf } from '@sintez/documents';
import { hashOf } from '../database/hash.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import { submittedPaper } from '../works/checking.ts';
import type { Paper } from '../works/work-tasks.ts';

export const defenceResolvers: Resolvers = {
  Submission: {
    async defence({ id, workId }, { round }, { policy, loaders, compute }) {
      if (!(await policy.can('grade', 'submission', id))) return null;
      const [work, documents] = await Promise.all([
        workId && loaders.work(workId),
        loaders.submittedDocuments(id),
      ]);
      const seed = parseInt(hashOf([id, round]).slice(0, 7), 16);
      if (work) return compute('defence', { paper: submittedPaper(work, documents), seed });
      const circuits = documents.flatMap(({ kind, title, snapshot }): Paper['circuits'] => {
        const diagram = kind === 'CIRCUIT' && kindOf(kind).parse(snapshot);
        return diagram && diagram.kind === 'CIRCUIT'
          ? [[(snapshot as { id: string }).id, { title, diagram }]]
          : [];
      });
      return compute('drawnDefence', { circuits, seed });
    },
  },
};
