import { say, type Section } from '@sintez/core/derivation';
import { readFunctionText, type FunctionDesign } from '@sintez/core/formats';
import { findVariant } from './banks.ts';
import { messages } from './messages.ts';
import type { Variant } from './variant.ts';

/** The task as printed, and its reading in words. */
export function deriveVariant({ title, credit, statement, reading, inferred, notes }: Variant): Section {
  return {
    id: 'variant',
    title: messages.task(),
    blocks: [
      say(messages.source({ title, credit })),
      ...statement.map((sentence) => say(sentence)),
      ...notes.map((note) => say(note, 'warning')),
      say(
        reading.reduceRight((rest, first) => messages.sentences({ first, rest })),
        'result',
      ),
      ...(inferred ? [say(messages.inferred(), 'warning')] : []),
    ],
  };
}

/** The variant that a design's first line names, unless an edit has made it another function. */
export function variantOf(design: FunctionDesign): Variant | undefined {
  const variant = findVariant(/[\w-]{1,40}\/\d+/.exec(design.heading?.slice(0, 200) ?? '')?.[0] ?? '');
  if (!variant) return undefined;
  const keyOf = ({ inputs, outputs }: FunctionDesign) => JSON.stringify([inputs, outputs]);
  return keyOf(readFunctionText(variant.lines.join('\n'))) === keyOf(design) ? variant : undefined;
}

/** What opens the derivation of a design: its task, if it is a variant. */
export function variantSections(design: FunctionDesign): Section[] {
  const variant = variantOf(design);
  return variant ? [deriveVariant(variant)] : [];
}
