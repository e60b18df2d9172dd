import { writeAutomatonTable } from '@sintez/core/automaton-files';
import type { Locale } from '@sintez/core/derivation';
import { writeLsa } from '@sintez/core/gsa';
import Papa from 'papaparse';
import type { Subject } from '../../worksheet/task.ts';
import { writeCircuitText } from '../circuit-text.ts';
import type { Entry } from '../entry.ts';

/** A subject as a cell of a table holds it. */
export function subjectText(subject: Subject, locale: Locale): string {
  switch (subject.kind) {
    case 'function':
    case 'microprogram':
      return subject.source;
    case 'circuit':
      return writeCircuitText(subject.circuit);
    case 'automaton':
      return writeAutomatonTable(subject.machine, '\t', locale).trimEnd();
    case 'gsa':
      return writeLsa(subject.chart);
  }
}

/** A CSV table that reads back as the same problems. */
export function writeVariantTable(entries: readonly Entry[], locale: Locale): string {
  const rows = entries.map(({ number, problem }) => [number, subjectText(problem.subject, locale)]);
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: true })}\n`;
}
