import { plainText, refuse, type Locale, type Message } from '@sintez/core/derivation';
import {
  auditSource,
  banksFor,
  sourceAsTable,
  TEMPLATES,
  type Audit,
  type ProblemSource,
} from '@sintez/coursework/worksheet';
import { emit, inSource, jsonText, readSource } from './files.ts';
import { messages } from './messages.ts';
import { oneOf, type OutputOptions } from './options.ts';
import { paragraphs, printable, wrap } from './terminal/layout.ts';

const BAR_LENGTH = 40;

export interface SourceOptions extends OutputOptions<'csv'> {
  audit?: boolean;
  table?: string;
  seed?: number;
  count?: number;
  template?: string;
}

function histogramOf({ histogram }: Audit['difficulty']): string {
  const highest = Math.max(...histogram.map(({ count }) => count));
  return histogram
    .map(({ from, to, count }) => {
      const bar = '█'.repeat(Math.ceil((count * BAR_LENGTH) / highest));
      return `${(from === to ? `${from}` : `${from}–${to}`).padStart(9)} │${bar} ${count}`;
    })
    .join('\n');
}

function auditText(audit: Audit, locale: Locale): string {
  const { entries, different, distinct, usable, duplicates, difficulty } = audit;
  const said = (message: Message) => wrap(plainText(message, locale));
  const list = (title: Message, lines: string[]) =>
    lines.length ? [[said(title), ...lines.map((line) => wrap(line, '  '))].join('\n')] : [];
  const sets = (wanted: boolean) =>
    duplicates.flatMap(({ numbers, identical }) => (identical === wanted ? numbers.join(', ') : []));
  const { measure, least, most, median } = difficulty;
  return paragraphs([
    said(messages.audited({ count: entries.length, different, distinct, usable })),
    ...list(messages.identical(), sets(true)),
    ...list(messages.equivalent(), sets(false)),
    ...list(
      messages.trivial(),
      entries.flatMap(({ number, trivial }) => (trivial ? `${number}: ${trivial}` : [])),
    ),
    `${said(messages.spread({ measure, least, most, median }))}\n${histogramOf(difficulty)}`,
  ]);
}

const listingText = ({ entries }: Audit, locale: Locale): string =>
  paragraphs(
    entries.map(({ title, difficulty, subject }) =>
      [
        plainText(messages.rated({ title, difficulty }), locale),
        ...subject.split('\n').map((line) => `  ${line.split('\t').map(printable).join('\t')}`),
      ].join('\n'),
    ),
  );

/** Lists, audits or exports the variants of a bank, a table or a seed. */
export async function showSource(
  bank: string | undefined,
  options: SourceOptions,
  locale: Locale,
): Promise<void> {
  const { table, seed, count, to, output } = options;
  if ([bank, table, seed].filter((given) => given !== undefined).length !== 1) refuse(messages.oneSource());
  if (count !== undefined && seed === undefined) refuse(messages.needsSeed());
  if (options.audit && to === 'csv') refuse(messages.conflict({ flag: '--audit', other: '--to csv' }));
  const usual = TEMPLATES.find((own) => banksFor(own).includes(bank?.toLowerCase() ?? '')) ?? 'part-1';
  const template = oneOf('--template', TEMPLATES)(options.template ?? usual);
  function textOf(source: ProblemSource): string {
    if (to === 'csv') return sourceAsTable(source, template, locale, count);
    const audit = auditSource(source, template, locale, count);
    if (to) return jsonText(options.audit ? audit : audit.entries);
    return (options.audit ? auditText : listingText)(audit, locale);
  }
  if (table === undefined)
    return emit(
      textOf(bank === undefined ? { kind: 'generated', seed: seed! } : { kind: 'bank', bank }),
      output,
    );
  const file = await readSource(table);
  return emit(
    inSource(file, () => textOf({ kind: 'table', text: file.text })),
    output,
  );
}
