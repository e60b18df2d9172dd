import { refuse } from '@sintez/core/derivation';
import type { ControlComparison, Survey } from '@sintez/coursework';
import { assembleWorkReport } from '@sintez/coursework/worksheet';
import type { ReportFormat, SymbolSet } from '@sintez/render';
import { designKind } from '../documents/kinds/index.ts';
import type { Content, ReportChoice, ReportOptions } from '../documents/kinds/kind.ts';
import { designMessages } from '../documents/messages.ts';
import { attemptOf, type Paper } from '../works/work-tasks.ts';

interface ReportInput extends Omit<ReportOptions, 'survey' | 'comparison'> {
  spec: object;
  /** Absent for a worksheet, whose `spec` is its paper. */
  content?: Content;
  needs?: { kind: 'Survey' | 'ControlComparison'; input: { spec: object } };
  needed?: Survey | ControlComparison;
  name: string;
  format: ReportFormat;
  symbols: SymbolSet;
}

const reportOf = ({ snapshot }: Content) =>
  designKind(snapshot.kind).report ?? refuse(designMessages.noReport());

export const checkReportTask = ({ content, ...choice }: { content: Content } & ReportChoice) =>
  reportOf(content).check(content, choice);

export async function reportTask(input: ReportInput) {
  const { content, needed, name, format, locale, symbols, titlePage } = input;
  const { mark, vectors, control, microprogram } = input;
  const found = needed && 'rows' in needed ? { comparison: needed } : { survey: needed };
  const report = content
    ? await reportOf(content).assemble(content, {
        mark,
        vectors,
        control,
        microprogram,
        ...found,
        titlePage,
        locale,
      })
    : assembleWorkReport(attemptOf(input.spec as Paper), titlePage, locale);
  const { writeReport } = await import('@sintez/render/report');
  return { result: {}, file: { name, data: await writeReport(report, { format, locale, symbols }) } };
}
