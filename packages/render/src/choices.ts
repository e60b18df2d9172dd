// Apart from the drawing code, so that the command line can list them without loading it.

export const SYMBOL_SETS = ['gost', 'ansi'] as const;
export type SymbolSet = (typeof SYMBOL_SETS)[number];

/** Each is also the ending of its files. */
export const REPORT_FORMATS = ['docx', 'pdf', 'tex'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];
