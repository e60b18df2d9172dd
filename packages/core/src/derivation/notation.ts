/** Mathematics as it is set on a page. Every output format draws these four shapes and knows no logic. */
export type Notation =
  | { kind: 'symbol'; name: string; sub?: string; sup?: string }
  /** Upright text: digits, brackets, cubes. */
  | { kind: 'text'; text: string }
  /** A spaced sign such as `∨` or `=`; a long line may break after it. */
  | { kind: 'operator'; text: string }
  | { kind: 'bar'; body: Notation }
  /** Everything with the same `ref` lights up together: a term, its loop, its row and its gate. */
  | { kind: 'row'; items: Notation[]; ref?: string };

/** `x12` is x with the subscript 12, `S_Q` is S with Q, and `S^a` is S with the superscript a. */
export function symbol(name: string): Notation {
  const parts = /^(Δ?\p{L})(?:_?(\d+)|_([\p{L}\d]+))?(?:\^([\p{L}\d]+))?$/u.exec(name);
  if (!parts) return { kind: 'symbol', name };
  const sub = parts[2] ?? parts[3];
  return { kind: 'symbol', name: parts[1]!, ...(sub && { sub }), ...(parts[4] && { sup: parts[4] }) };
}

export const text = (value: string | number): Notation => ({ kind: 'text', text: String(value) });
export const operator = (sign: string): Notation => ({ kind: 'operator', text: sign });
export const bar = (body: Notation): Notation => ({ kind: 'bar', body });
export const row = (items: Notation[], ref?: string): Notation => ({
  kind: 'row',
  items,
  ...(ref && { ref }),
});
export const bracketed = (body: Notation): Notation => row([text('('), body, text(')')]);

export function joined(items: readonly Notation[], separator: Notation): Notation {
  return row(items.flatMap((item, index) => (index ? [separator, item] : [item])));
}

export const commaList = (items: readonly Notation[]): Notation => joined(items, text(', '));

export const equation = (...sides: Notation[]): Notation => joined(sides, operator('='));

/** One line of plain text. A formula written this way reads back as function text. */
export function plainNotation(notation: Notation): string {
  switch (notation.kind) {
    case 'symbol': {
      const { name, sub, sup } = notation;
      return name + (sub ? (/^\d+$/.test(sub) ? sub : `_${sub}`) : '') + (sup ? `^${sup}` : '');
    }
    case 'text':
      return notation.text;
    case 'operator':
      return ` ${notation.text} `;
    case 'bar':
      return notation.body.kind === 'symbol'
        ? `¬${plainNotation(notation.body)}`
        : `¬(${plainNotation(notation.body)})`;
    case 'row':
      return notation.items.map(plainNotation).join('');
  }
}
