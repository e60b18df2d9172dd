import type { Diagnostic } from '@sintez/core/derivation';
import { assembleControlReport, deriveControl, designControl } from '@sintez/coursework';
import type { DocumentSnapshot } from '@sintez/documents';
import { controlMessages } from '../../control/messages.ts';
import { subjectOf } from '../../control/subject.ts';
import type { Content, DesignKind, Reading } from './kind.ts';

/** An automaton has memory, and so no truth table. */
export const controlReading = ({ title }: Content, diagnostics: Diagnostic[]): Reading => ({
  diagnostics,
  spec: null,
  reason: { severity: 'error', message: controlMessages.noTruthTable({ title }) },
});

/** What an automaton and a GSA share. */
export const controlMethods: Pick<DesignKind<DocumentSnapshot>, 'derive' | 'report'> = {
  derive: (content) => deriveControl(subjectOf(content)),
  report: {
    // Impossible choices are refused here, where a report would only end with the reason.
    check: (content, { control }) => void designControl(subjectOf(content), control),
    assemble: (content, { control: options, comparison, titlePage, locale }) =>
      assembleControlReport(subjectOf(content), {
        options,
        comparison,
        titlePage,
        locale,
        name: content.title,
      }),
  },
};
