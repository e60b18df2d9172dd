export type { Report, TitlePage } from '@sintez/core/derivation';
export { figureAsPng } from './figures/png.ts';
export { writeReport, type ReportOptions } from './write-report.ts';
