import type { Report } from '@sintez/core/derivation';
import type { FigureOptions } from '../draw-figure.ts';
import type { ReportFormat } from '../choices.ts';
import { layOutReport, type Layout } from './layout/layout.ts';
import { OFFICE_EQUATION_SIZE } from './layout/page.ts';

export interface ReportOptions extends FigureOptions {
  format: ReportFormat;
}

/** Each format's libraries are large, and load only when it is asked for. */
const WRITERS: Record<ReportFormat, (layout: Layout) => Promise<Uint8Array>> = {
  docx: async (layout) => (await import('./docx/write-docx.ts')).writeDocx(layout),
  pdf: async (layout) => (await import('./pdf/write-pdf.ts')).writePdf(layout),
  tex: async (layout) => (await import('./tex/write-tex.ts')).writeTex(layout),
};

export async function writeReport(report: Report, options: ReportOptions): Promise<Uint8Array> {
  const equationSize = options.format === 'docx' ? OFFICE_EQUATION_SIZE : undefined;
  return WRITERS[options.format](layOutReport(report, { ...options, equationSize }));
}
