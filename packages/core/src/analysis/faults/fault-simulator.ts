import { lowestBit } from '../../boolean/bits.ts';
import { Agenda, AND, OR, STEM, type LineFault, type Lines } from './lines.ts';

/** Parallel-pattern single-fault propagation: 32 vectors at once, through only the gates that a fault changes. */
export class FaultSimulator {
  private readonly good: Int32Array;
  private readonly values: Int32Array;
  private readonly changed: Int32Array;
  private readonly agenda: Agenda;
  private readonly lines: Lines;
  private mask = 0;

  constructor(lines: Lines) {
    this.lines = lines;
    this.good = new Int32Array(lines.size);
    this.values = new Int32Array(lines.size);
    this.changed = new Int32Array(lines.size);
    this.agenda = new Agenda(lines);
  }

  /** Takes from 1 to 32 vectors. */
  load(vectors: readonly string[]): void {
    const { values, lines } = this;
    values.fill(0);
    vectors.forEach((vector, bit) => {
      for (let input = 0; input < lines.inputCount; input++)
        values[input]! |= (vector.charCodeAt(input) & 1) << bit;
    });
    for (let node = lines.inputCount; node < lines.size; node++) values[node] = this.evaluate(node, STEM, 0);
    this.good.set(values);
    this.mask = -1 >>> (32 - vectors.length);
  }

  /** A bit for each loaded vector that shows the fault. `onOutput` hears of each output that it changes. */
  detections(
    { node: site, pin, value }: LineFault,
    onOutput?: (node: number, vectors: number) => void,
  ): number {
    const { values, good, changed, agenda, lines } = this;
    let count = 0;
    let detected = 0;
    let word = pin === STEM ? -value : this.evaluate(site, pin, -value);
    for (let node = site; ; word = this.evaluate(node, STEM, 0)) {
      const difference = (word ^ good[node]!) & this.mask;
      if (difference !== 0) {
        values[node] = word;
        changed[count++] = node;
        agenda.addReadersOf(node);
        if (lines.isOutput[node]) {
          detected |= difference;
          onOutput?.(node, difference);
        }
      }
      if ((node = agenda.take()) < 0) break;
    }
    for (let at = 0; at < count; at++) values[changed[at]!] = good[changed[at]!]!;
    return detected;
  }

  private evaluate(node: number, stuckPin: number, stuck: number): number {
    const fanins = this.lines.fanins[node]!;
    const base = this.lines.bases[node];
    let word = base === AND ? -1 : 0;
    for (let pin = 0; pin < fanins.length; pin++) {
      const input = pin === stuckPin ? stuck : this.values[fanins[pin]!]!;
      word = base === AND ? word & input : base === OR ? word | input : word ^ input;
    }
    return word ^ -this.lines.inverts[node]!;
  }

  /** For each fault, the places of the vectors that show it. */
  table(faults: readonly LineFault[], vectors: readonly string[]): number[][] {
    const table = faults.map(() => [] as number[]);
    for (let first = 0; first < vectors.length; first += 32) {
      this.load(vectors.slice(first, first + 32));
      faults.forEach((fault, place) => {
        for (let word = this.detections(fault); word; word &= word - 1)
          table[place]!.push(first + lowestBit(word));
      });
    }
    return table;
  }
}
