/** Each key with its other spellings, which are separated by spaces. */
function spelt(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([key, others]) =>
      [key, ...others.split(' ').filter(Boolean)].map((spelling) => [spelling, key]),
    ),
  );
}

/** Text set in Word's Symbol font pastes as Ú, Ù, Ø, Å, £ and ®, or as the codes from U+F020 on. */
export const SIGNS = spelt({
  '¬': '! ￢ ¯ ‾ Ø \uf0d8 \\neg \\lnot \\overline \\bar',
  '~': '',
  '∼': '\\sim',
  '′': "' ’ ʹ ´ ` \u0304 \u0305 ^\\prime \\prime",
  '∧': '& && /\\ ⋀ ˄ Ù \uf0d9 \\wedge \\land \\& \\bigwedge',
  '·': '* ⋅ ∙ • × ∗ \uf0d7 \uf0b4 \uf02a \\cdot \\times \\ast',
  '∨': '\\/ ⋁ ˅ Ú \uf0da \\vee \\lor \\bigvee',
  '+': '\uf02b',
  '⊕': '⨁ ⊻ Å \uf0c5 \\oplus \\veebar',
  '^': '',
  '|': '⎥ ⎢ ⎪ ⏐ ∣ │ ǀ ¦ ｜ \uf07c \uf0ea \uf0fa \uf0ef \uf0bd \\mid \\vert \\lvert \\rvert \\textbar',
  '↑': '⊼ \\uparrow \\barwedge',
  '↓': '⊽ \uf0af \\downarrow',
  '→': '-> => ⇒ ⟶ ⟹ ⊃ ® \uf0ae \\to \\rightarrow \\Rightarrow \\implies \\supset',
  '↛': '-/> ⇏ ∆ △ \\nrightarrow \\not\\to \\not\\rightarrow \\triangle \\Delta',
  '≡': '<-> <=> ↔ ⇔ ⟷ ⟺ ⊙ ∞ \uf0ba \uf0ab \\equiv \\leftrightarrow \\Leftrightarrow \\iff \\odot',
  '−': '- – — ‐ ‑ ‒ \uf02d',
  '/': '÷ ∕ \\div',
  mod: '% \\% \\mod \\bmod',
  '=': '== := &= ＝ \uf03d',
  '≠': '!= <> \uf0b9 \\ne \\neq \\not=',
  '<': '＜ \uf03c \\lt \\textless',
  '>': '＞ \uf03e \\gt \\textgreater',
  '≤': '<= =< ⩽ ≦ £ \uf0a3 \\le \\leq \\leqslant \\leqq',
  '≥': '>= ⩾ ≧ \uf0b3 \\ge \\geq \\geqslant \\geqq',
  '∈': '\\in',
  '∉': '\\notin',
  '∑': '\\sum \\Sigma',
  '∏': '\\prod \\Pi',
  '(': '（ 〖 \uf028',
  ')': '） 〗 \uf029',
  '[': '',
  ']': '',
  '{': '\\{',
  '}': '\\}',
  ',': '，',
  ';': '',
  ':': '',
  '.': '',
  '?': '',
  '…': '.. ... \\dots \\ldots \\cdots',
});

export const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Words that are never names, in any letter case. */
export const KEYWORDS = spelt({
  when: 'if при если когда',
  otherwise: 'else иначе',
  '¬': 'not не',
  '∧': 'and и',
  '∨': 'or или',
  '⊕': 'xor',
  '↑': 'nand',
  '↓': 'nor',
  '≡': 'xnor',
  mod: '',
});

/** Words that are keywords only at the start of a line. */
export const OPENERS = spelt({
  inputs: 'input входы вход переменные',
  outputs: 'output выходы выход',
  let: 'where пусть где',
});

/** The letters of the words that may follow a width, without spaces and signs. */
export const NUMBER_CODES = spelt({
  unsigned: 'беззнака',
  'sign-magnitude': 'signmagnitude прямойкод прямой пк',
  'twos-complement': 'twoscomplement дополнительныйкод дополнительный допкод дк',
});

export const LATEX_LETTERS = spelt({
  α: '\\alpha',
  β: '\\beta',
  γ: '\\gamma',
  φ: '\\varphi \\phi',
  ψ: '\\psi',
});

const [CYRILLIC, LATIN] = ['АВЕКМНОРСТУХаеорсух', 'ABEKMHOPCTYXaeopcyx'];

/** Cyrillic letters that look like Latin ones count as those. The length stays the same. */
export const lookalikeKey = (name: string): string =>
  name.replace(/[А-я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);

/** `x_1` is x1. */
export const usualName = (text: string): string => text.replace(/^(\p{L})_(?=\d+$)/u, '$1');

/** Such a word reads as several names, as x1x2 does. */
export const RUN_OF_NAMES = /^(\p{L}_?\d+){2,}$/u;
