/** Each is also the ending of its files. */
export const REPORT_FORMATS = ['docx', 'pdf', 'tex'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];
