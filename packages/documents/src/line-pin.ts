import * as Y from 'yjs';
import { z } from 'zod';

const MAX_QUOTE_LENGTH = 300;

/** The Yjs id of a character, as `client:clock`. */
const character = z.string().regex(/^\d{1,15}:\d{1,15}$/);

/** A line that is followed through edits: by its first and last characters or, once they are gone, by its text. */
export const linePinSchema = z.object({
  quote: z.string().max(MAX_QUOTE_LENGTH),
  from: character.optional(),
  to: character.optional(),
});

export type LinePin = z.infer<typeof linePinSchema>;

const quoteOf = (line: string) =>
  line
    .trim()
    .slice(0, MAX_QUOTE_LENGTH)
    .replace(/[\ud800-\udbff]$/, '');

function characterAt(text: Y.Text, index: number): string {
  const { client, clock } = Y.createRelativePositionFromTypeIndex(text, index).item!;
  return `${client}:${clock}`;
}

function indexBeside(text: Y.Text, id: string | undefined, side: 'before' | 'after'): number | undefined {
  if (!id) return undefined;
  const [client, clock] = id.split(':').map(Number);
  const relative = Y.createRelativePositionFromJSON({
    item: { client, clock },
    assoc: side === 'before' ? 0 : -1,
  });
  // Only the replica that undid a deletion could follow it, and all must agree.
  const position = Y.createAbsolutePositionFromRelativePosition(relative, text.doc!, false);
  return position?.type === text ? position.index : undefined;
}

/** Lines count from 1. A blank line has nothing to hold on to. */
export function pinLine(text: Y.Text, number: number): LinePin | undefined {
  const lines = text.toString().split('\n');
  const line = lines[number - 1];
  if (!line?.trim()) return undefined;
  const start = lines.slice(0, number - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return {
    quote: quoteOf(line),
    from: characterAt(text, start + line.search(/\S/)),
    to: characterAt(text, start + line.trimEnd().length - 1),
  };
}

/** Gives the numbers that pinned lines have in the text as it is now, or undefined for one that is gone. */
export function lineFinder(text: Y.Text): (pin: LinePin) => number | undefined {
  const source = text.toString();
  let quotes: string[] | undefined;
  return ({ quote, from, to }) => {
    const [start, end] = [indexBeside(text, from, 'before'), indexBeside(text, to, 'after')];
    if (start !== undefined && end !== undefined) {
      const blanks = source.slice(start, end).search(/\S/);
      if (blanks >= 0) return source.slice(0, start + blanks).split('\n').length;
    }
    // A line that was moved, or brought back by undo or from a version, is made of new characters.
    quotes ??= source.split('\n').map(quoteOf);
    const at = quotes.indexOf(quote);
    return quote && at >= 0 && at === quotes.lastIndexOf(quote) ? at + 1 : undefined;
  };
}
