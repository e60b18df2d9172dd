import type { Specification } from '@sintez/core/boolean';
import { controlOptionsOf } from '../control/options.ts';
import { hashOf } from '../database/hash.ts';
import { contentOf, requireDesign, specOf, type DesignRow } from '../documents/content.ts';
import { choiceOf } from '../documents/coursework-choice.ts';
import { designKind } from '../documents/kinds/index.ts';
import type { Resolvers } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { lowerCase, upperCase } from '../graphql/enums.ts';
import { NEWEST_FIRST } from '../graphql/loaders.ts';
import { fileOf, jobFields } from '../jobs/resolvers.ts';
import { startJob } from '../jobs/start.ts';
import { storedAs, workOf } from '../jobs/work.ts';
import { microprogramChoiceOf } from '../microprograms/options.ts';
import { surveyIn } from '../surveys/resolvers.ts';
import { searchOf, USUAL_SEARCH } from '../synthesis/search.ts';
import { paperOfSheet } from '../work-reports/paper.ts';
import { fileName } from './file-name.ts';
import { titlePageOf } from './title-page.ts';

const reportIn = storedAs<'Report'>();

/** The survey that the team had last asked for, so that the report shows the circuits that they saw. */
async function surveyFor({ prisma }: Context, document: DesignRow, spec: Specification) {
  const documentId = 'snapshot' in document ? document.documentId : document.id;
  const latest =
    documentId &&
    (await prisma.job.findFirst({
      where: {
        documentId,
        kind: 'Survey',
        designHash: hashOf(spec),
        status: { notIn: ['FAILED', 'CANCELLED'] },
      },
      orderBy: NEWEST_FIRST,
    }));
  return workOf('Survey', latest ? surveyIn(latest).input : { spec, ...USUAL_SEARCH });
}

export const reportResolvers: Resolvers = {
  Mutation: {
    async createReport(_, { documentId, input }, context) {
      const document = await requireDesign(documentId, context);
      const { mark, vectors } = choiceOf(input);
      const control = controlOptionsOf(input.control);
      const microprogram = input.microprogram ? microprogramChoiceOf(input.microprogram) : undefined;
      // A microprogram's report compares its own schemes, and has no use for this search.
      const search =
        document.kind === 'MICROPROGRAM'
          ? undefined
          : input.comparison && searchOf({ ...USUAL_SEARCH, ...input.comparison });
      const titlePage = titlePageOf(input.titlePage ?? {});
      const format = lowerCase(input.format);
      const file = {
        name: fileName(document.title, format),
        format,
        locale: input.language ? lowerCase(input.language) : context.locale,
        symbols: lowerCase(input.symbols ?? 'GOST'),
        titlePage,
      };
      if (document.kind === 'WORKSHEET')
        return startJob(
          context,
          document,
          workOf('Report', { ...file, spec: await paperOfSheet(context, document) }),
        );

      const content = await contentOf(document, context);
      await context.compute('checkReport', { content, mark, vectors, control, microprogram });
      const comparison =
        search &&
        workOf('ControlComparison', {
          spec: await context.compute('subject', content),
          options: control,
          ...search,
        });
      const spec = designKind(document.kind).asksForCircuit && (await specOf(document, context));
      const work = workOf('Report', {
        ...file,
        spec: spec ?? content.snapshot,
        content,
        needs: comparison ?? (spec && (await surveyFor(context, document, spec))),
        mark,
        vectors,
        control,
        microprogram,
      });
      return startJob(context, document, work);
    },
  },

  Report: { ...jobFields, format: (job) => upperCase(reportIn(job).input.format), file: fileOf },
};
