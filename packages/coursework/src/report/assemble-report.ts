import { plainText, type Locale, type Report, type TitlePage } from '@sintez/core/derivation';
import type { FunctionDesign } from '@sintez/core/formats';
import { deriveCoursework, type CourseworkOptions } from '../function/derive-coursework.ts';
import { variantOf } from '../variants/derive-variant.ts';
import { messages } from './messages.ts';

interface AssemblyOptions extends CourseworkOptions {
  titlePage?: Partial<TitlePage>;
  locale: Locale;
}

/** The coursework of a design under a title page. A title or a subtitle left blank gets the usual one. */
export function assembleReport(
  design: FunctionDesign,
  { titlePage = {}, locale, ...options }: AssemblyOptions,
): Report {
  const subtitle = [messages.subtitle(), variantOf(design)?.title].flatMap((line) =>
    line ? plainText(line, locale) : [],
  );
  return {
    titlePage: {
      ...titlePage,
      title: titlePage.title?.trim() || plainText(messages.title({ outputs: design.outputs.length }), locale),
      subtitle: titlePage.subtitle?.trim() || subtitle.join('\n'),
    },
    derivation: deriveCoursework(design, options),
  };
}
