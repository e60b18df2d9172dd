import type { ChangeEvent } from 'react';
import type {
  AssignmentInput,
  EditedAssignmentFragment,
  FlipFlopType,
  Help,
  TemplateChoiceFragment,
  VariantSourceInput,
  WorksheetInput,
} from '../../generated/graphql.ts';
import { targetFrom, targetInput } from '../../workspace/synthesis/from-api.ts';
import { settingsOf, targetOf, type Settings } from '../../workspace/synthesis/settings.ts';
import { momentOf, wallClock } from '../moment-input.tsx';
import { readNumbers, writeNumbers } from './numbers.ts';

export const SOURCES = ['bank', 'table', 'seed'] as const;

/** The settings as they are typed. An empty `template` is the free form, and an empty `basis` allows any gates. */
export interface Draft
  extends
    Settings,
    Record<
      | 'title'
      | 'description'
      | 'opensAt'
      | 'dueAt'
      | 'maxScore'
      | 'maxAttempts'
      | 'penalty'
      | 'template'
      | 'bank'
      | 'numbers'
      | 'table'
      | 'seed'
      | 'flipFlop',
      string
    > {
  acceptsLate: boolean;
  byTeams: boolean;
  help: Help;
  source: (typeof SOURCES)[number];
  steps: { id: string; title: string; isSet: boolean; weight: string }[];
  tiers: { mark: string; steps: string[] }[];
}

export interface DraftProps {
  draft: Draft;
  change(part: Partial<Draft>): void;
}

type TextKey = { [Key in keyof Draft]: Draft[Key] extends string ? Key : never }[keyof Draft];

/** The props of a field that edits one setting. */
export const bind = ({ draft, change }: DraftProps, key: TextKey) => ({
  value: draft[key],
  onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) =>
    change({ [key]: target.value }),
});

export const takesTarget = ({ template }: Draft) => template === 'specification';
export const takesFlipFlop = ({ template }: Draft) => template === 'automaton' || template === 'gsa';

export const randomSeed = () => String(Math.floor(Math.random() * 1_000_000));

export const tiersOf = (tiers: TemplateChoiceFragment['tiers']) =>
  tiers.map(({ mark, steps }) => ({ mark: String(mark), steps }));

/** What a choice of template starts anew. */
export const defaultsOf = (template?: TemplateChoiceFragment) => ({
  template: template?.id ?? '',
  source: template?.banks.length ? ('bank' as const) : ('seed' as const),
  bank: template?.banks[0] ?? '',
  numbers: '',
  steps:
    template?.steps.map(({ id, title, weight }) => ({ id, title, isSet: true, weight: String(weight) })) ??
    [],
  tiers: [],
});

export function draftOf(templates: TemplateChoiceFragment[], known?: EditedAssignmentFragment | null): Draft {
  const { template, source, steps, tiers = [], target, flipFlop } = known?.worksheet ?? {};
  const usual = defaultsOf(known ? templates.find(({ id }) => id === template?.id) : templates[0]);
  const weights = steps && new Map(steps.map(({ id, weight }) => [id, weight]));
  return {
    ...usual,
    ...(target ? settingsOf(targetFrom(target)) : { ...settingsOf({ basis: 'boolean' }), basis: '' }),
    title: known?.title ?? '',
    description: known?.description ?? '',
    opensAt: wallClock(known?.opensAt),
    dueAt: wallClock(known?.dueAt),
    maxScore: String(known?.maxScore ?? 5),
    maxAttempts: String(known?.maxAttempts ?? ''),
    penalty: String(Number(((known?.latePenalty ?? 0) * 100).toFixed(6))),
    acceptsLate: known?.acceptsLate ?? true,
    byTeams: known?.byTeams ?? false,
    help: known?.help ?? 'VERDICTS',
    source: SOURCES.find((kind) => source?.[kind] != null) ?? usual.source,
    bank: source?.bank ?? usual.bank,
    numbers: writeNumbers(source?.numbers ?? []),
    table: source?.table ?? '',
    seed: String(source?.seed ?? randomSeed()),
    flipFlop: flipFlop ?? '',
    steps: usual.steps.map((step) => ({
      ...step,
      isSet: weights?.has(step.id) ?? true,
      weight: String(weights?.get(step.id) ?? step.weight),
    })),
    tiers: tiersOf(tiers),
  };
}

/** Undefined while its fields are empty or cannot be read. */
export function sourceOf({ source, bank, numbers, table, seed }: Draft): VariantSourceInput | undefined {
  if (source === 'table') return table.trim() ? { table } : undefined;
  if (source === 'seed') return /^-?\d{1,9}$/.test(seed) ? { seed: Number(seed) } : undefined;
  const chosen = readNumbers(numbers);
  return chosen && { bank, numbers: chosen.length ? chosen : null };
}

function worksheetOf(draft: Draft): WorksheetInput {
  const steps = draft.steps
    .filter(({ isSet }) => isSet)
    .map(({ id, weight }) => ({ id, weight: Number(weight) }));
  return {
    template: draft.template,
    source: sourceOf(draft) ?? {},
    steps,
    tiers: draft.tiers.map((tier) => ({
      mark: Number(tier.mark),
      steps: tier.steps.filter((id) => steps.some((step) => step.id === id)),
    })),
    target: takesTarget(draft) && draft.basis ? targetInput(targetOf(draft)) : null,
    flipFlop: (takesFlipFlop(draft) && (draft.flipFlop as FlipFlopType)) || null,
  };
}

export function inputOf(draft: Draft): AssignmentInput {
  const { title, description, acceptsLate, byTeams, help } = draft;
  return {
    ...{ title, description, acceptsLate, byTeams, help },
    opensAt: momentOf(draft.opensAt),
    dueAt: momentOf(draft.dueAt),
    maxScore: Number(draft.maxScore),
    maxAttempts: draft.maxAttempts ? Number(draft.maxAttempts) : null,
    latePenalty: Number(draft.penalty) / 100,
    worksheet: draft.template ? worksheetOf(draft) : null,
  };
}
