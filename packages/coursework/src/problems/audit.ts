import { plainText, type Locale, type Message } from '@sintez/core/derivation';
import type { Template } from '../worksheet/task.ts';
import { subjectKindOf } from '../worksheet/templates.ts';
import type { Entry } from './entry.ts';
import { identityOf } from './fingerprint.ts';
import { generate } from './generate.ts';
import { issuedSets, listedEntries, setsOf } from './listed.ts';
import { messages } from './messages.ts';
import { isChosenByNumber, type ProblemSource } from './sources.ts';
import { subjectText, writeVariantTable } from './table/write.ts';

const SAMPLE = 30;
const MOST_RANGES = 12;

const entriesOf = (source: ProblemSource, template: Template, sample: number): readonly Entry[] =>
  source.kind === 'generated' ? generate(template, source.seed, sample) : listedEntries(source, template);

function spreadOf(entries: readonly Entry[]) {
  const values = entries.map(({ difficulty }) => difficulty).sort((a, b) => a - b);
  const [least, most, { length }] = [values[0]!, values.at(-1)!, values];
  const width = Math.ceil((most - least + 1) / MOST_RANGES);
  const histogram = Array.from({ length: Math.floor((most - least) / width) + 1 }, (_, at) => {
    const [from, to] = [least + at * width, least + (at + 1) * width - 1];
    return { from, to, count: values.filter((value) => value >= from && value <= to).length };
  });
  return { least, median: (values[(length - 1) >> 1]! + values[length >> 1]!) / 2, most, histogram };
}

/** A source's entries, duplicates and spread of difficulty, in one language. Of a seed, it takes the first `sample`. */
export function auditSource(source: ProblemSource, template: Template, locale: Locale, sample = SAMPLE) {
  const entries = entriesOf(source, template, sample);
  const sets = setsOf(entries);
  const firsts = new Map(sets.map(([first]) => [first!.fingerprint, first!.number]));
  const versions = sets.map((set) => new Set(set.map(({ problem }) => identityOf(problem.subject))).size);
  const said = (message: Message) => plainText(message, locale);
  return {
    entries: entries.map(({ number, problem, difficulty, trivial, fingerprint }) => ({
      number,
      title: said(problem.title),
      statement: problem.statement.map(said),
      subject: subjectText(problem.subject, locale),
      difficulty,
      trivial: trivial ? said(trivial) : null,
      duplicateOf: firsts.get(fingerprint) === number ? null : firsts.get(fingerprint)!,
    })),
    different: versions.reduce((sum, count) => sum + count),
    distinct: sets.length,
    usable: issuedSets(entries, isChosenByNumber(source)).length,
    duplicates: sets.flatMap((set, at) =>
      set.length > 1 ? { numbers: set.map(({ number }) => number), identical: versions[at] === 1 } : [],
    ),
    difficulty: { measure: said(messages.measure({ kind: subjectKindOf(template) })), ...spreadOf(entries) },
  };
}

export type Audit = ReturnType<typeof auditSource>;

/** The same entries as a CSV table, to edit and upload. */
export const sourceAsTable = (
  source: ProblemSource,
  template: Template,
  locale: Locale,
  sample = SAMPLE,
): string => writeVariantTable(entriesOf(source, template, sample), locale);
