import { refuse, type Place } from '../../derivation/diagnostic.ts';
import type { Message, MessageValues } from '../../derivation/message.ts';
import { MAX_WIDTH } from '../../diagram/diagram.ts';
import { excerpt } from '../../formats/text.ts';
import { messages } from '../messages.ts';
import type { Point } from './nets.ts';

/** A part cannot be kept. The rest of its circuit is still read. */
export class LeftOut extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.key);
    this.reason = reason;
  }
}

export function pointOf(coordinates: readonly (string | undefined)[], place: () => Place): Point {
  const [x = NaN, y = NaN] = coordinates.map(Number);
  return Math.abs(x) < 1e7 && Math.abs(y) < 1e7 ? [x, y] : refuse(messages.xml(), place());
}

/** The low bits of a whole number of any size or sign. */
export const wordOf = (value: bigint, width: number): number => Number(BigInt.asUintN(width, value));

/** A part as another tool saved it. Reading an attribute that we cannot take leaves the part out. */
export class Component {
  readonly name: string;
  readonly origin: Point;
  readonly place: () => Place;
  private readonly attributes: ReadonlyMap<string, string>;

  constructor(name: string, origin: Point, attributes: ReadonlyMap<string, string>, place: () => Place) {
    this.name = name;
    this.origin = origin;
    this.attributes = attributes;
    this.place = place;
  }

  /** What messages say of it. */
  get where(): MessageValues {
    return { part: excerpt(this.name), x: `${this.origin[0]}`, y: `${this.origin[1]}` };
  }

  text(key: string, fallback = ''): string {
    return this.attributes.get(key) ?? fallback;
  }

  flag(key: string, fallback = false): boolean {
    return this.text(key, `${fallback}`) === 'true';
  }

  number(key: string, fallback: number, most = MAX_WIDTH, least = 1): number {
    const value = Number(this.text(key, `${fallback}`));
    return Number.isInteger(value) && value >= least && value <= most ? value : this.reject(key);
  }

  word(key: string, fallback: number, width: number): number {
    const text = this.text(key, `${fallback}`);
    return /^(?:-?\d{1,20}|0x[\da-f]{1,16})$/i.test(text) ? wordOf(BigInt(text), width) : this.reject(key);
  }

  /** The first choice is the default. */
  choice<const Choice extends string>(key: string, choices: readonly Choice[]): Choice {
    return choices.find((choice) => choice === this.text(key, choices[0])) ?? this.reject(key);
  }

  /** The words of a memory: hexadecimal, with `4*ff` for a run. */
  words(key: string, count: number, width: number): number[] {
    const words: number[] = [];
    for (const [item] of this.text(key)
      .replace(/^\s*addr\/data:.*/, '')
      .matchAll(/[^\s,]+/g)) {
      const [, times = 1, digits] = /^(?:(\d+)\*)?([\da-f]{1,16})$/i.exec(item) ?? this.reject(key, item);
      words.push(
        ...new Array<number>(Math.min(Number(times), count - words.length)).fill(
          wordOf(BigInt(`0x${digits}`), width),
        ),
      );
    }
    return words;
  }

  reject(key: string, value = this.text(key)): never {
    throw new LeftOut(messages.badValue({ ...this.where, attribute: key, value: excerpt(value) }));
  }
}
