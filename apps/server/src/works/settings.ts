import { refuse } from '@sintez/core/derivation';
import {
  outlineOf,
  TEMPLATES,
  type ProblemSource,
  type Rubric,
  type Template,
} from '@sintez/coursework/worksheet';
import type { VariantSourceInput, WorksheetInput } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { limited } from '../graphql/input.ts';
import { fieldNames } from '../graphql/messages.ts';
import { targetOf } from '../synthesis/target.ts';
import { workMessages } from './messages.ts';
import type { WorksheetSettings } from './stored.ts';

const MAX_TABLE_LENGTH = 1_000_000;
const MAX_WEIGHT = 1000;
const MAX_TIERS = 20;

export const templateOf = (id: string): Template =>
  TEMPLATES.find((own) => own === id) ?? refuse(workMessages.noTemplate({ known: TEMPLATES.join(', ') }));

export function sourceOf({ bank, numbers, table, seed }: VariantSourceInput): ProblemSource {
  if ([bank, table, seed].filter((given) => given != null).length !== 1) refuse(workMessages.oneSource());
  if (bank != null) return { kind: 'bank', bank, ...(numbers?.length && { numbers: [...new Set(numbers)] }) };
  return table != null
    ? { kind: 'table', text: limited(table, fieldNames.source(), MAX_TABLE_LENGTH) }
    : { kind: 'generated', seed: seed! };
}

function rubricOf(template: Template, input: WorksheetInput): Rubric {
  const outline = outlineOf(template);
  const weights = new Map((input.steps ?? outline).map(({ id, weight }) => [id, weight]));
  const tiers = input.tiers ?? [];
  const strange =
    [...weights.keys()].find((id) => !outline.some((step) => step.id === id)) ??
    tiers.flatMap(({ steps }) => steps).find((id) => !weights.has(id));
  if (strange !== undefined) refuse(workMessages.noStep({ step: strange.slice(0, 40) }));
  const lone = outline.find(({ id, needs }) => weights.has(id) && needs && !weights.has(needs));
  if (lone)
    refuse(
      workMessages.needsStep({
        step: lone.title,
        needed: outline.find(({ id }) => id === lone.needs)!.title,
      }),
    );
  const values = [...weights.values()];
  if (values.some((weight) => weight < 0 || weight > MAX_WEIGHT) || !values.some(Boolean))
    refuse(workMessages.weights({ most: MAX_WEIGHT }));
  if (tiers.length > MAX_TIERS || tiers.some(({ mark, steps }) => mark <= 0 || !steps.length))
    refuse(workMessages.tiers({ most: MAX_TIERS }));
  return {
    steps: outline.flatMap(({ id }) => (weights.has(id) ? { id, weight: weights.get(id)! } : [])),
    tiers: tiers.map(({ mark, steps }) => ({ mark, steps: [...new Set(steps)] })),
  };
}

/** A source that cannot give the template its variants is refused now, and not when a student starts. */
export async function worksheetOf({ compute }: Context, input: WorksheetInput): Promise<WorksheetSettings> {
  const template = templateOf(input.template);
  const flipFlop = input.flipFlop ?? undefined;
  const options = { target: input.target ? targetOf(input.target) : undefined, flipFlop };
  const settings = { template, options, source: sourceOf(input.source), rubric: rubricOf(template, input) };
  await compute('checkSource', settings);
  return settings;
}
