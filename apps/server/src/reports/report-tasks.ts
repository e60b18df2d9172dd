import type { Specification } from '@sintez/core/boolean';
import type { Locale } from '@sintez/core/derivation';
import { assembleReport, type Survey } from '@sintez/coursework';
import type { DocumentSnapshot } from '@sintez/documents';
import type { ReportFormat, SymbolSet } from '@sintez/render';
import type { TitlePage } from '@sintez/render/report';
import type { CourseworkChoice } from '../documents/coursework-choice.ts';
import { designOf } from '../documents/design-tasks.ts';

interface ReportInput extends CourseworkChoice {
  spec: Specification;
  snapshot: DocumentSnapshot;
  needs: { kind: 'Survey'; input: { spec: Specification } };
  needed: Survey;
  name: string;
  format: ReportFormat;
  locale: Locale;
  symbols: SymbolSet;
  titlePage: Partial<TitlePage>;
}

export async function reportTask(input: ReportInput) {
  const { snapshot, needed: survey, name, format, locale, symbols, mark, vectors, titlePage } = input;
  const report = assembleReport(designOf(snapshot), { mark, vectors, survey, titlePage, locale });
  const { writeReport } = await import('@sintez/render/report');
  return { result: {}, file: { name, data: await writeReport(report, { format, locale, symbols }) } };
}
