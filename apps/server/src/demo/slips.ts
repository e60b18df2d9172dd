import type { Random } from '@sintez/core/search';
import type { Answer } from '@sintez/coursework/worksheet';

type Slip = (right: Answer, random: Random) => Answer | undefined;

const pick = <Item>(items: Item[], random: Random): Item | undefined => items[random.below(items.length)];

const inField =
  (suits: (key: string, value: string) => boolean, change: (value: string) => string): Slip =>
  (right, random) => {
    const field = pick(
      Object.entries(right.fields).filter(([key, value]) => suits(key, value)),
      random,
    );
    return field && { ...right, fields: { ...right.fields, [field[0]]: change(field[1]) } };
  };

const inText =
  (pattern: RegExp, replacement: string): Slip =>
  (right) =>
    pattern.test(right.text) ? { ...right, text: right.text.replace(pattern, replacement) } : undefined;

/** What a slip comes to is for the checkers to say. */
const SLIPS: Slip[] = [
  inField(
    (_, value) => /^[01]+$/.test(value),
    (value) => `${1 - Number(value[0])}${value.slice(1)}`,
  ),
  inField(
    (key) => key === 'cost' || key === 'delay',
    (value) => String(Number(value) + 1),
  ),
  // A loop or a mark is forgotten.
  inField(
    (key) => !key.includes(':') && key !== 'cost' && key !== 'delay',
    () => '',
  ),
  // A term, an inversion or the last item of a list is lost.
  inText(/ ∨ [^∨()\n]+$/m, ''),
  inText(/¬/, ''),
  inText(/[,\s]+[01xX-]{3,}\s*$/, ''),
  inText(/\)(?=[^)]*$)/, ''),
];

/** The answer with one slip, if any suits it. */
export const spoiled = (right: Answer, random: Random): Answer =>
  pick(
    SLIPS.flatMap((slip) => slip(right, random) ?? []),
    random,
  ) ?? right;
