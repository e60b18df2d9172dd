import { plainText, type Locale, type Report, type TitlePage } from '@sintez/core/derivation';
import { deriveOptimised } from '@sintez/core/structure';
import { deriveControlComparison, type ControlComparison } from './compare.ts';
import { deriveControl, designControl } from './design.ts';
import { messages } from './messages.ts';
import type { ControlOptions, ControlSubject } from './options.ts';

interface ControlReportOptions {
  options?: ControlOptions;
  comparison?: ControlComparison;
  titlePage?: Partial<TitlePage>;
  /** The document's name, which is the usual subtitle. */
  name?: string;
  locale: Locale;
}

/** The working for the chosen options, then the comparison with its cheapest circuit, under a title page. */
export function assembleControlReport(subject: ControlSubject, settings: ControlReportOptions): Report {
  const { options, comparison, titlePage = {}, name, locale } = settings;
  const { sections } = deriveControl(subject, options);
  if (comparison) {
    const { best, options: own } = comparison.rows[comparison.cheapest]!;
    const { structure, codes } = designControl(subject, own);
    const cheapest = deriveOptimised(best, structure);
    const coded = structure.result.plan.table.states
      .map((state, at) => `${state.name} = ${codes[at]}`)
      .join(', ');
    cheapest.blocks.unshift({ kind: 'message', message: messages.codes({ codes: coded }) });
    sections.push(...deriveControlComparison(comparison).sections, cheapest);
  }
  const title =
    titlePage.title?.trim() ||
    plainText('chart' in subject ? messages.chartTitle() : messages.machineTitle(), locale);
  return {
    titlePage: { ...titlePage, title, subtitle: titlePage.subtitle?.trim() || name },
    derivation: { sections },
  };
}
