import { deriveFullAnalysis, type AnalysisOptions } from '@sintez/core/analysis';
import type { Circuit } from '@sintez/core/circuit';
import { plainText, type Locale, type Report, type TitlePage } from '@sintez/core/derivation';
import { messages } from './messages.ts';

interface AnalysisAssemblyOptions extends AnalysisOptions {
  titlePage?: Partial<TitlePage>;
  /** The circuit's name, which is the usual subtitle. */
  name?: string;
  locale: Locale;
}

/** The analysis of a combinational circuit under a title page. */
export async function assembleAnalysisReport(
  circuit: Circuit,
  { titlePage = {}, name, locale, ...options }: AnalysisAssemblyOptions,
): Promise<Report> {
  return {
    titlePage: {
      ...titlePage,
      title: titlePage.title?.trim() || plainText(messages.analysis(), locale),
      subtitle: titlePage.subtitle?.trim() || name,
    },
    derivation: await deriveFullAnalysis(circuit, options),
  };
}
