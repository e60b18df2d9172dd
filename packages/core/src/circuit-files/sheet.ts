import type { Diagram, Part, PartSpec, PinRef, Wire } from '../diagram/diagram.ts';
import { shortened, type Reading } from './reading.ts';
import { Unions } from './unions.ts';

/** Bits of a sheet, the lowest first, as other tools number them. */
export type Bits = readonly number[];

type Placing = Partial<Pick<Part, 'id' | 'x' | 'y' | 'label'>>;

interface Source {
  pin: PinRef;
  width: number;
  bit: number;
}

export const CLOCK_ID = 'clock';

/**
 * A diagram in the making. Other tools tie bits in no direction and in any order, so readers only say which bits are
 * one. The wires, and the splitters and joiners that they need, follow at the end.
 */
export class Sheet {
  private readonly reading: Reading;
  private readonly parts: Part[] = [];
  private readonly unions = new Unions();
  private readonly sources = new Map<number, Source>();
  private readonly sinks: { pin: PinRef; bits: Bits }[] = [];
  private readonly constants = new Map<string, Bits>();
  private ownClock?: Bits;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  fresh(width = 1): Bits {
    this.reading.grow(width);
    return Array.from({ length: width }, () => this.unions.add());
  }

  tie(a: Bits, b: Bits): void {
    a.slice(0, b.length).forEach((bit, at) => this.unions.join(bit, b[at]!));
  }

  /** The same for all bits that are tied. */
  netOf(bit: number): number {
    return this.unions.find(bit);
  }

  /** Adds a part with these bits on its input pins. Returns a way to the bits of its output pins. */
  add(
    spec: PartSpec,
    inputs: Record<string, Bits | undefined> = {},
    placing?: Placing,
  ): (pin?: string, width?: number) => Bits {
    const part = this.place(spec, placing);
    for (const [pin, bits] of Object.entries(inputs)) {
      this.reading.grow(bits?.length ?? 0);
      if (bits) this.sinks.push({ pin: { part, pin }, bits });
    }
    return (pin = 'out', width = 'width' in spec ? spec.width : 1) => {
      const bits = this.fresh(width);
      bits.forEach((own, bit) => this.sources.set(own, { pin: { part, pin }, width, bit }));
      return bits;
    };
  }

  input(width: number, placing: Placing): Bits {
    return this.add({ kind: 'input', width, paraphase: false }, {}, placing)();
  }

  output(bits: Bits, placing: Placing): void {
    this.add({ kind: 'output', width: bits.length }, { in: bits }, placing);
  }

  constant(value: number, width = 1): Bits {
    const key = `${width} ${value}`;
    if (!this.constants.has(key)) this.constants.set(key, this.add({ kind: 'constant', width, value })());
    return this.constants.get(key)!;
  }

  /** The one clock of formats in which all clocks tick together. */
  clock(placing?: Placing): Bits {
    return (this.ownClock ??= this.add({ kind: 'clock' }, {}, { ...placing, id: CLOCK_ID })());
  }

  finish(): Diagram {
    const drivers = new Map([...this.sources].map(([bit, source]) => [this.netOf(bit), source]));
    const wires: Wire[] = [];
    const splitters = new Map<PinRef['part'], string>();
    const joiners = new Map<string, PinRef>();

    const bitOf = ({ pin, width, bit }: Source): PinRef => {
      if (width === 1) return pin;
      const key = `${pin.part}.${pin.pin}`;
      if (!splitters.has(key)) {
        splitters.set(key, this.place({ kind: 'splitter', widths: new Array<number>(width).fill(1) }));
        wires.push({ from: pin, to: { part: splitters.get(key)!, pin: 'in' } });
      }
      return { part: splitters.get(key)!, pin: `out${width - 1 - bit}` };
    };

    for (const { pin, bits } of this.sinks) {
      const sources = bits.map((bit) => drivers.get(this.netOf(bit)));
      if (!sources.some(Boolean)) continue;
      const pieces: { from?: PinRef; width: number }[] = [];
      for (let low = 0; low < sources.length; low += pieces[0]!.width) {
        const first = sources[low];
        const run = first ? sources.slice(low, low + first.width) : [];
        const isWhole =
          run.length === first?.width &&
          run.every(
            (own, bit) =>
              own?.bit === bit && own.pin.part === first.pin.part && own.pin.pin === first.pin.pin,
          );
        pieces.unshift(
          isWhole ? { from: first.pin, width: first.width } : { from: first && bitOf(first), width: 1 },
        );
      }
      const key = pieces.length > 1 ? JSON.stringify(pieces) : '';
      if (key && !joiners.has(key)) {
        const part = this.place({ kind: 'joiner', widths: pieces.map(({ width }) => width) });
        pieces.forEach(({ from }, at) => from && wires.push({ from, to: { part, pin: `in${at}` } }));
        joiners.set(key, { part, pin: 'out' });
      }
      wires.push({ from: joiners.get(key) ?? pieces[0]!.from!, to: pin });
    }
    return { parts: this.parts, wires, tests: [] };
  }

  private place(spec: PartSpec, { id, x = 0, y, label = '' }: Placing = {}): string {
    this.reading.grow(4);
    const { length } = this.parts;
    const part = { ...spec, id: id ?? `p${length + 1}`, label: shortened(label), x, y: y ?? 80 * length };
    this.parts.push(part);
    return part.id;
  }
}
