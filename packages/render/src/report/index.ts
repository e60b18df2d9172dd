export type { TitlePage } from '@sintez/core/derivation';
export { figureAsPng } from './figures/png.ts';
export { writeReport, type ReportOptions } from './write-report.ts';
