import { groupsOf } from '@sintez/core/collections';
import { refuse } from '@sintez/core/derivation';
import { variantById, variantsOf } from '../variants/banks.ts';
import type { Problem, Template } from '../worksheet/task.ts';
import { rate } from './difficulty.ts';
import { functionDraft, unitDraft, type Entry } from './entry.ts';
import { fingerprintOf } from './fingerprint.ts';
import { messages } from './messages.ts';
import { readTable } from './table/read.ts';

export type ListSource = { kind: 'bank'; bank: string; numbers?: number[] } | { kind: 'table'; text: string };

const UNIT_BANK = 'itmo-2';
const BANKS: Partial<Record<Template, string[]>> = {
  'part-1': ['itmo-1'],
  'part-2': [UNIT_BANK],
  specification: ['itmo-1', UNIT_BANK],
};

export const banksFor = (template: Template): string[] => BANKS[template] ?? [];

function bankProblems(name: string, numbers: number[] | undefined, template: Template) {
  const all = variantsOf(name);
  const [{ bank }, banks] = [all[0]!, banksFor(template)];
  if (!banks.includes(bank)) refuse(messages.wrongBank({ bank, banks: banks.join(', ') || 'none' }));
  const chosen = numbers?.length ? numbers.map((number) => variantById(`${bank}/${number}`)) : all;
  return chosen.map((variant): { number: number; problem: Problem } => ({
    number: variant.number,
    problem: {
      origin: variant.id,
      title: variant.title,
      ...(bank === UNIT_BANK ? unitDraft : functionDraft)(variant),
    },
  }));
}

/** A class is issued in batches, each of which asks for the same list. */
let last: { key: string; entries: readonly Entry[] } | undefined;

/** All the entries of a bank or a table, in its order. */
export function listedEntries(source: ListSource, template: Template): readonly Entry[] {
  const key = JSON.stringify([source, template]);
  if (last?.key === key) return last.entries;
  const problems =
    source.kind === 'bank'
      ? bankProblems(source.bank, source.numbers, template)
      : readTable(source.text, template);
  const entries = problems.map((own) => ({
    ...own,
    ...rate(own.problem.subject),
    fingerprint: fingerprintOf(own.problem.subject),
  }));
  last = { key, entries };
  return entries;
}

/** The entries that are issued, in sets that are one problem. Trivial ones count only if they are chosen by number, or are all there is. */
export function issuedSets(entries: readonly Entry[], isChosen: boolean): Entry[][] {
  const worthy = entries.filter(({ trivial }) => isChosen || !trivial);
  return setsOf(worthy.length ? worthy : entries);
}

export const setsOf = (entries: readonly Entry[]): Entry[][] =>
  groupsOf(entries, (entry) => entry.fingerprint);
