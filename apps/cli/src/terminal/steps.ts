import type { Locale, Section } from '@sintez/core/derivation';

/** `sectionsText`, loaded only when there are steps to show: it brings the code of every kind of figure. */
export const stepsText = async (sections: readonly Section[], locale: Locale): Promise<string[]> =>
  sections.length ? (await import('./derivation.ts')).sectionsText(sections, locale) : [];
