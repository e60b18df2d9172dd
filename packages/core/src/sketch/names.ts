import { byNaturalOrder } from '../formats/column-names.ts';
import { lookalikeKey, usualName } from '../formats/function-text/spellings.ts';

/** `z₁` and `z_1` are z1. */
export const plainName = (text: string): string => usualName(text.normalize('NFKC').trim());

/** The same for two spellings of a name, whether it is typed in Latin or in Cyrillic. */
export const nameKey = (name: string): string => lookalikeKey(plainName(name));

export const isOtherwise = (text: string): boolean => /^(else|otherwise|иначе)$/i.test(text.trim());

export const isDash = (text: string): boolean => /^[-–—−]?$/.test(text.trim());

/** `1 0 –` is the cube 10X. */
export function cubeIn(text: string): string | undefined {
  const bits = text.replace(/\s/g, '');
  return /^[-–—−*01]+$/.test(bits) ? bits.replace(/[^01]/g, 'X') : undefined;
}

/** The items of `z1, z2`, `z1 ∨ z2` or `{y1 y2}`. */
export function itemsOf(text: string): string[] {
  const list = text.trim().replace(/^\{(.*)\}$/s, '$1');
  return list
    .split(/\s+v\s+|[\s,;∨]+/)
    .filter(Boolean)
    .map(plainName);
}

/** `y1y2` is y1 and y2. */
export const unglued = (word: string): string[] =>
  /^(\p{L}_?\d+){2,}$/u.test(word) ? word.match(/\p{L}_?\d+/gu)!.map(usualName) : [word];

/** The letters or signals of one channel: those declared, then the others in natural order. */
export class Names {
  readonly all: string[];
  private readonly places = new Map<string, number>();

  constructor(declared: readonly string[], used: Iterable<string> = []) {
    this.all = [];
    const others = [...new Set(used)].sort((a, b) => byNaturalOrder(nameKey(a), nameKey(b)));
    for (const name of [...declared, ...others]) this.add(name.trim());
  }

  placeOf(name: string): number | undefined {
    return this.places.get(name) ?? this.places.get(nameKey(name));
  }

  /** Adds `stem`1, `stem`2, … until there are `count` names. */
  fill(stem: string, count: number): this {
    for (let number = 1; this.all.length < count; number++) this.add(stem + number);
    return this;
  }

  private add(name: string): void {
    if (name && this.placeOf(name) === undefined) this.places.set(nameKey(name), this.all.push(name) - 1);
  }
}
