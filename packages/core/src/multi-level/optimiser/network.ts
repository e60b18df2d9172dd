import { XOR, type Graph, type Kind } from '../graph/graph.ts';
import type { Rows } from './rows.ts';

export const NONE = -1;

/** Spare gates, for a search that climbs before it falls. */
const HEADROOM = 96;
const LEAST_STRIDE = 12;

/**
 * A graph laid out in typed arrays for the search, with the value of every node on every row. A gate is
 * paid for while anything reads it, so `acquire` and `release` keep `cost` exact without a walk.
 */
export class Network {
  readonly words: number;
  readonly inputCount: number;
  readonly capacity: number;
  /** The most inputs that a gate can have here. */
  readonly stride: number;
  readonly kinds: Uint8Array;
  readonly sizes: Int32Array;
  readonly fanins: Int32Array;
  readonly tables: Int32Array;
  /** By literal. */
  readonly readers: Int32Array;
  readonly inverterCosts: Uint8Array;
  readonly outputs: Int32Array;
  readonly cares: Int32Array;
  /** The gates in use, each after what it reads. */
  readonly order: Int32Array;
  gateCount = 0;
  cost = 0;
  /** The work done on it so far: about one step for each word of rows looked at. */
  steps = 0;
  private readonly spare: Int32Array;
  private spareCount = 0;
  private readonly visits: Int32Array;
  private visit = 0;

  /** Makes room for a graph. `inputInverterCosts` has 0 for each input whose inverse is there already. */
  constructor(
    { inputCount, gates, outputs }: Graph,
    rows: Rows,
    inverterCost: number,
    inputInverterCosts: readonly number[],
  ) {
    this.words = rows.words;
    this.inputCount = inputCount;
    const capacity = (this.capacity = 1 + inputCount + gates.length + HEADROOM);
    this.stride = gates.reduce((most, { fanins }) => Math.max(most, fanins.length), LEAST_STRIDE);
    this.kinds = new Uint8Array(capacity);
    this.sizes = new Int32Array(capacity);
    this.fanins = new Int32Array(capacity * this.stride);
    this.tables = new Int32Array(capacity * rows.words);
    this.tables.set(rows.inputs, rows.words);
    this.readers = new Int32Array(2 * capacity);
    this.inverterCosts = new Uint8Array(capacity).fill(inverterCost, 1);
    this.inverterCosts.set(inputInverterCosts, 1);
    this.outputs = new Int32Array(outputs.length);
    this.cares = rows.cares;
    this.order = new Int32Array(capacity);
    this.spare = new Int32Array(capacity);
    this.visits = new Int32Array(capacity);
  }

  load({ gates, outputs }: Graph): void {
    this.readers.fill(0);
    this.cost = this.spareCount = 0;
    for (let node = this.capacity - 1; node > this.inputCount + gates.length; node--) this.recycle(node);
    gates.forEach(({ kind, fanins }, index) => {
      const node = this.inputCount + 1 + index;
      this.kinds[node] = kind;
      this.sizes[node] = fanins.length;
      this.fanins.set(fanins, node * this.stride);
      this.simulate(node);
    });
    this.outputs.set(outputs);
    for (const literal of outputs) this.acquire(literal);
    this.reorder();
  }

  save(): Graph {
    const { inputCount, stride } = this;
    const order = [...this.order.subarray(0, this.gateCount)];
    const moved = new Map(order.map((node, index) => [node, inputCount + 1 + index]));
    const at = (literal: number) => 2 * (moved.get(literal >> 1) ?? literal >> 1) + (literal & 1);
    const gates = order.map((node) => ({
      kind: this.kinds[node] as Kind,
      fanins: [...this.fanins.subarray(node * stride, node * stride + this.sizes[node]!)].map(at),
    }));
    return { inputCount, gates, outputs: [...this.outputs].map(at) };
  }

  acquire(literal: number): void {
    const { readers } = this;
    if (readers[literal]!++ > 0) return;
    const node = literal >> 1;
    if (literal & 1) this.cost += this.inverterCosts[node]!;
    if (readers[literal ^ 1] !== 0) return;
    const size = this.sizes[node]!;
    this.cost += size;
    for (let at = node * this.stride, end = at + size; at < end; at++) this.acquire(this.fanins[at]!);
  }

  release(literal: number): void {
    const { readers } = this;
    if (--readers[literal]! > 0) return;
    const node = literal >> 1;
    if (literal & 1) this.cost -= this.inverterCosts[node]!;
    if (readers[literal ^ 1] !== 0) return;
    const size = this.sizes[node]!;
    this.cost -= size;
    for (let at = node * this.stride, end = at + size; at < end; at++) this.release(this.fanins[at]!);
  }

  isUsed(node: number): boolean {
    return (this.readers[2 * node]! | this.readers[2 * node + 1]!) !== 0;
  }

  /** What reading a literal would add to the cost, not counting gates further down. */
  priceOf(literal: number): number {
    const { readers } = this;
    if (readers[literal] !== 0) return 0;
    const node = literal >> 1;
    return (
      (literal & 1 ? this.inverterCosts[node]! : 0) + (readers[literal ^ 1] === 0 ? this.sizes[node]! : 0)
    );
  }

  wordOf(literal: number, word: number): number {
    return this.tables[(literal >> 1) * this.words + word]! ^ -(literal & 1);
  }

  /** An unused node, or NONE. */
  allocate(): number {
    return this.spareCount ? this.spare[--this.spareCount]! : NONE;
  }

  recycle(node: number): void {
    this.spare[this.spareCount++] = node;
  }

  /** Works out a gate's values from those of its inputs. */
  simulate(node: number): void {
    const { words, tables, fanins } = this;
    const kind = this.kinds[node]!;
    const first = node * this.stride;
    const end = first + this.sizes[node]!;
    for (let word = 0; word < words; word++) {
      let value = kind === XOR ? 0 : -1;
      for (let at = first; at < end; at++) {
        const fanin = fanins[at]!;
        const input = tables[(fanin >> 1) * words + word]! ^ -((fanin ^ kind) & 1);
        value = kind === XOR ? value ^ input : value & input;
      }
      tables[node * words + word] = value ^ -((kind >> 1) & 1);
    }
  }

  reorder(): void {
    this.visit++;
    this.gateCount = 0;
    for (let output = 0; output < this.outputs.length; output++) this.place(this.outputs[output]! >> 1);
  }

  private place(node: number): void {
    if (node <= this.inputCount || this.visits[node] === this.visit) return;
    this.visits[node] = this.visit;
    for (let at = node * this.stride, end = at + this.sizes[node]!; at < end; at++)
      this.place(this.fanins[at]! >> 1);
    this.order[this.gateCount++] = node;
  }
}
