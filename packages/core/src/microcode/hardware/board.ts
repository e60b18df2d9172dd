import { refuse } from '../../derivation/diagnostic.ts';
import {
  MAX_LABEL_LENGTH,
  MAX_PARTS,
  pinKey,
  type Diagram,
  type PartSpec,
  type PinRef,
} from '../../diagram/diagram.ts';
import { messages } from './messages.ts';

/** A constant, or a bit of an output pin, counted from the top. */
export type Bit = 0 | 1 | { pin: PinRef; width: number; at: number };

/** The top bit first. */
export type Word = readonly Bit[];

export const wordOn = (part: string, width: number, name = 'out'): Word => {
  const pin = { part, pin: name };
  return Array.from({ length: width }, (_, at) => ({ pin, width, at }));
};

const follows = (bit: Bit, last: Bit) =>
  typeof bit === 'number' || typeof last === 'number'
    ? typeof bit === typeof last
    : bit.pin === last.pin && bit.at === last.at + 1;

/** A diagram in the making. It takes any bits to a pin, and adds the splitters, joiners and constants that they need. */
export class Board {
  readonly diagram: Diagram = { parts: [], wires: [], tests: [] };
  private readonly wiring = new Map<string, string>();

  add(spec: PartSpec, label = '', inputs: Record<string, Word> = {}): string {
    const { parts } = this.diagram;
    if (parts.length === MAX_PARTS) refuse(messages.manyParts({ most: MAX_PARTS }));
    const id = `p${parts.length + 1}`;
    parts.push({ ...spec, id, label: label.slice(0, MAX_LABEL_LENGTH), x: 0, y: 80 * parts.length });
    this.feed(id, inputs);
    return id;
  }

  feed(part: string, inputs: Record<string, Word>): void {
    for (const [pin, word] of Object.entries(inputs))
      this.diagram.wires.push({ from: this.pinOf(word), to: { part, pin } });
  }

  /** The same bits, each on a pin of its own. A bus that is read whole takes one splitter. */
  apart(word: Word): Word {
    return word.map((bit) => {
      if (typeof bit === 'number' || bit.width === 1) return bit;
      const part = this.once({ kind: 'splitter', widths: Array<number>(bit.width).fill(1) }, { in: bit.pin });
      return wordOn(part, 1, `out${bit.at}`)[0]!;
    });
  }

  private once(spec: PartSpec, inputs: Record<string, PinRef> = {}): string {
    const key = JSON.stringify([spec, Object.values(inputs).map(pinKey)]);
    if (!this.wiring.has(key)) {
      const part = this.add(spec);
      this.wiring.set(key, part);
      for (const [pin, from] of Object.entries(inputs)) this.diagram.wires.push({ from, to: { part, pin } });
    }
    return this.wiring.get(key)!;
  }

  private pinOf(word: Word): PinRef {
    const runs: Bit[][] = [];
    word.forEach((bit, at) =>
      at && follows(bit, word[at - 1]!) ? runs.at(-1)!.push(bit) : runs.push([bit]),
    );
    if (runs.length > 1) {
      const pins = Object.fromEntries(runs.map((run, at) => [`in${at}`, this.pinOf(run)]));
      return {
        part: this.once({ kind: 'joiner', widths: runs.map(({ length }) => length) }, pins),
        pin: 'out',
      };
    }
    const [first, width] = [word[0]!, word.length];
    if (typeof first === 'number')
      return { part: this.once({ kind: 'constant', width, value: parseInt(word.join(''), 2) }), pin: 'out' };
    if (first.width === width) return first.pin;
    const widths = [first.at, width, first.width - first.at - width].filter(Boolean);
    return {
      part: this.once({ kind: 'splitter', widths }, { in: first.pin }),
      pin: first.at ? 'out1' : 'out0',
    };
  }
}
