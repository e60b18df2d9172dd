import { plainText, type Locale, type Report, type TitlePage } from '@sintez/core/derivation';
import type { Program } from '@sintez/core/microcode';
import { deriveMicroprogram, type MicroprogramOptions } from './derive.ts';
import { messages } from './messages.ts';

interface MicroprogramReportOptions extends MicroprogramOptions {
  titlePage?: Partial<TitlePage>;
  /** The document's name, which is the usual subtitle. */
  name?: string;
  locale: Locale;
}

export function assembleMicroprogramReport(program: Program, settings: MicroprogramReportOptions): Report {
  const { titlePage = {}, name, locale } = settings;
  const title = titlePage.title?.trim() || plainText(messages.title(), locale);
  return {
    titlePage: { ...titlePage, title, subtitle: titlePage.subtitle?.trim() || name },
    derivation: deriveMicroprogram(program, settings),
  };
}
