import { plainText, type Locale, type Message, type Notation } from '@sintez/core/derivation';
import { sourceIn } from '../function/source-in.ts';
import { messages } from './messages.ts';

/** What one row of a table of variants comes to. */
export interface Task {
  /** The main formula, to tell it from others in a list. */
  formula: Notation;
  /** The task as it is printed. */
  statement: Message[];
  /** What it is taken to mean. */
  reading: Message[];
  /** No published solution confirms the reading. */
  inferred: boolean;
  /** The misprints and contradictions of the row, each with what was assumed. */
  notes: Message[];
  /** Function text, with English keywords. */
  lines: string[];
}

export interface Variant extends Task {
  /** Such as `itmo-2/98`. */
  id: string;
  bank: string;
  number: number;
  title: Message;
  credit: Message;
}

/** The text of a function document that holds the variant. Its first line names it. */
export function variantSource({ id, title, statement, lines }: Variant, locale: Locale): string {
  // More would push the text itself out of the editor's view.
  const comments = [messages.heading({ title, id }), ...statement.slice(0, 2)].map(
    (comment) => `# ${plainText(comment, locale)}\n`,
  );
  return comments.join('') + sourceIn(`${lines.join('\n')}\n`, locale);
}

/** A variant in one language, for other programs. */
export function describeVariant(variant: Variant, locale: Locale) {
  const { id, number, inferred } = variant;
  const said = (sentences: Message[]) => sentences.map((sentence) => plainText(sentence, locale));
  return {
    id,
    number,
    title: plainText(variant.title, locale),
    task: said(variant.statement).join(' '),
    reading: said(variant.reading).join(' '),
    inferred,
    notes: said(variant.notes),
    source: variantSource(variant, locale),
  };
}
