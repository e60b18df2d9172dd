import { VERILOG_WORDS, VHDL_WORDS } from './reserved.ts';

export type HdlLanguage = 'verilog' | 'vhdl';

export const HDL_EXTENSIONS: Record<HdlLanguage, string> = { verilog: 'v', vhdl: 'vhd' };

const MAX_LENGTH = 64;

const pairs = (text: string) =>
  text
    .trim()
    .split(/\s+/)
    .map((pair): [string, string] => [pair[0]!, pair.slice(1)]);

const LETTERS = new Map(
  pairs(`
    аa бb вv гg дd еe ёe жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya
    іi їyi єye ґg ўu αalpha βbeta γgamma δdelta εepsilon λlambda μmu πpi σsigma τtau φphi ψpsi ωomega
  `),
);
const SIGNS = new Map(pairs(`<lt >gt =eq ≤le ≥ge ≠ne +plus &and ∧and |or ∨or ⊕xor !not ¬not ~not 'n ′n`));

const WORDY = { '<=': '≤', '>=': '≥', '!=': '≠', '==': '=' };

function spell(character: string): string {
  const lower = character.toLowerCase();
  const latin = LETTERS.get(lower);
  if (latin !== undefined)
    return lower === character ? latin : latin.replace(/^./, (first) => first.toUpperCase());
  if (SIGNS.has(character)) return `_${SIGNS.get(character)}_`;
  // A bar above a letter is a negation. Other accents go, and subscripts become digits.
  const plain = character.normalize('NFKD').replace(/[\u0304\u0305]/g, '_n_');
  return plain.replace(/\p{M}/gu, '');
}

/** A legal name that still reads like the given one: `Перенос` is `Perenos`, and `P<Q` is `P_lt_Q`. */
export function identifierOf(name: string, language: HdlLanguage, fallback = 'n'): string {
  const text = Object.entries(WORDY).reduce(
    (own, [sign, one]) => own.replaceAll(sign, one),
    name.normalize(),
  );
  const isLegal = language === 'verilog' && /^[a-z_]\w*$/i.test(name) && name.length <= MAX_LENGTH;
  const spelled = [...text].map(spell).join('').slice(0, MAX_LENGTH);
  const joined = isLegal ? name : (spelled.match(/[a-z\d]+/gi)?.join('_') ?? fallback);
  const word = /^\d/.test(joined) ? `${fallback}_${joined}` : joined;
  const isReserved = language === 'verilog' ? VERILOG_WORDS.has(word) : VHDL_WORDS.has(word.toLowerCase());
  return isReserved ? `${word}_1` : word;
}

/** The names of one module or entity. */
export class Identifiers {
  private readonly language: HdlLanguage;
  private readonly used = new Set<string>();
  /** By stem: the last number given, so that many namesakes take no longer than few. */
  private readonly counts = new Map<string, number>();

  constructor(language: HdlLanguage) {
    this.language = language;
  }

  /** A legal identifier unlike any taken so far. */
  take(name: string): string {
    const stem = identifierOf(name, this.language);
    let own = stem;
    let count = this.counts.get(stem) ?? 1;
    while (this.used.has(this.keyOf(own))) own = `${stem}_${++count}`;
    this.counts.set(stem, count);
    this.used.add(this.keyOf(own));
    return own;
  }

  /** For ports: a name that is legal as it stands is never lost to one that had to be respelled. */
  takeAll(names: readonly string[]): string[] {
    const kept = names.map((name) =>
      identifierOf(name, this.language) === name && !this.used.has(this.keyOf(name))
        ? this.take(name)
        : undefined,
    );
    return kept.map((own, at) => own ?? this.take(names[at]!));
  }

  private keyOf(identifier: string): string {
    return this.language === 'vhdl' ? identifier.toLowerCase() : identifier;
  }
}

/**
 * Any text for a line comment. The quotes keep it from reading as a directive to a synthesis tool. VHDL-93
 * is Latin-1, in which some bytes of UTF-8 are illegal even in a comment, so there it is spelled in ASCII.
 */
export function commentText(text: string, language: HdlLanguage): string {
  const line = text.replace(/[\s\p{C}]+/gu, ' ').trim();
  if (language === 'verilog') return `"${line}"`;
  return `"${line.replace(/[^ -~]/gu, spell).replace(/[^ -~]/gu, '?')}"`;
}
