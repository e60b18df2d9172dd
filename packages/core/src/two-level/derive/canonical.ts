import { coveredValue, FORMS } from '../../boolean/cube.ts';
import { rowsWith, vectorOf, type Output } from '../../boolean/specification.ts';
import { say, type Section } from '../../derivation/blocks.ts';
import { messages } from './messages.ts';
import { coverBlock } from './notation.ts';

const MAX_SHOWN_TERMS = 128;

export function deriveCanonicalForms(
  inputs: readonly string[],
  { name, table }: Output,
  id: string,
): Section {
  const blocks = FORMS.flatMap((form) => {
    const rows = rowsWith(table, coveredValue(form));
    return [
      say(messages.canonicalForm({ form, count: rows.length })),
      rows.length > MAX_SHOWN_TERMS
        ? say(messages.tooLong())
        : coverBlock(
            { name, inputs, form },
            rows.map((row) => vectorOf(row, inputs.length)),
          ),
    ];
  });
  return { id, title: messages.canonical(), blocks };
}
