import { operator, plainNotation, row, symbol, text, type Notation } from '@sintez/core/derivation';

const SIGNS: Record<string, string> = { '-': '−', '*': '·' };

/** Sets a formula that is printed as plain text. Every index has one digit, so `x41` is x4 and a 1. */
export function math(formula: string): Notation {
  const parts = (formula.match(/mod|[A-Za-z]\d?|\d+|\S/g) ?? []).map((part) => SIGNS[part] ?? part);
  return row(
    parts.map((part, at) => {
      if (/^[A-Za-z]\d?$/.test(part)) return symbol(part);
      if (part === ',') return text(', ');
      if (part === '(' && /^\d/.test(parts[at - 1] ?? '')) return text(' (');
      if (/^[\d()|]/.test(part)) return text(part);
      const isPrefix = !/^([A-Za-z]\d?|\d+|[)|])$/.test(parts[at - 1] ?? '');
      if (!isPrefix) return operator(part);
      // The second sign of a list such as `A ± / B` needs a space after it; a minus before a number has none.
      return text(/^[\d(]/.test(parts[at + 1] ?? '') ? part : `${part} `);
    }),
  );
}

/** The same formula with the usual spaces and signs, as function text. */
export const spaced = (formula: string): string => plainNotation(math(formula));
