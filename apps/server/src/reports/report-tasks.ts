import { refuse } from '@sintez/core/derivation';
import type { Survey } from '@sintez/coursework';
import type { ReportFormat, SymbolSet } from '@sintez/render';
import type { CourseworkChoice } from '../documents/coursework-choice.ts';
import { designKind } from '../documents/kinds/index.ts';
import type { Content, ReportOptions } from '../documents/kinds/kind.ts';
import { designMessages } from '../documents/messages.ts';

interface ReportInput extends Omit<ReportOptions, 'survey'> {
  spec: object;
  content: Content;
  needs?: { kind: 'Survey'; input: { spec: object } };
  needed?: Survey;
  name: string;
  format: ReportFormat;
  symbols: SymbolSet;
}

const reportOf = ({ snapshot }: Content) =>
  designKind(snapshot.kind).report ?? refuse(designMessages.noReport());

export const checkReportTask = ({ content, ...choice }: { content: Content } & CourseworkChoice) =>
  reportOf(content).check(content, choice);

export async function reportTask(input: ReportInput) {
  const { content, needed: survey, name, format, locale, symbols, mark, vectors, titlePage } = input;
  const report = await reportOf(content).assemble(content, { mark, vectors, survey, titlePage, locale });
  const { writeReport } = await import('@sintez/render/report');
  return { result: {}, file: { name, data: await writeReport(report, { format, locale, symbols }) } };
}
