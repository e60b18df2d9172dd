import { InputError, type Diagnostic, type Locale } from '@sintez/core/derivation';
import { decodeText } from '@sintez/core/formats';
import { auditSource, type ProblemSource, type Template } from '@sintez/coursework/worksheet';

const NOTHING = { entries: [], different: 0, distinct: 0, usable: 0, duplicates: [], difficulty: null };

interface AuditInput {
  source: ProblemSource | { kind: 'file'; bytes: Uint8Array };
  template: Template;
  locale: Locale;
}

export const auditTasks = {
  /** A table's faults are part of the answer, so that all are shown at once. A bad bank is refused. */
  auditVariants({ source: given, template, locale }: AuditInput) {
    let table: string | null = null;
    try {
      const source: ProblemSource =
        given.kind === 'file' ? { kind: 'table', text: decodeText(given.bytes) } : given;
      if (source.kind === 'table') table = source.text;
      return { table, diagnostics: [] as Diagnostic[], ...auditSource(source, template, locale) };
    } catch (error) {
      if (!(error instanceof InputError) || given.kind === 'bank') throw error;
      return { table, diagnostics: [...error.diagnostics], ...NOTHING };
    }
  },
};
