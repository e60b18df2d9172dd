import { MAX_DEPTH } from './goals.ts';
import { NONE, type Network } from './network.ts';
import type { Site } from './site.ts';

/** The gates under construction, one for each depth. Their inputs are acquired and their pins paid for. */
export class Draft {
  /** Building stops as soon as the network costs more. */
  ceiling = 0;
  private readonly pins: Int32Array;
  private readonly sizes = new Int32Array(MAX_DEPTH + 1);
  private readonly network: Network;
  private readonly site: Site;

  constructor(network: Network, site: Site) {
    this.network = network;
    this.site = site;
    this.pins = new Int32Array((MAX_DEPTH + 1) * network.stride);
  }

  /** How much more may be spent. */
  get room(): number {
    return this.ceiling - this.network.cost;
  }

  size(depth: number): number {
    return this.sizes[depth]!;
  }

  pin(depth: number, index: number): number {
    return this.pins[depth * this.network.stride + index]!;
  }

  add(depth: number, literal: number): void {
    this.network.acquire(literal);
    this.adopt(depth, literal);
  }

  /** Adds a literal that is acquired already. */
  adopt(depth: number, literal: number): void {
    this.pins[depth * this.network.stride + this.sizes[depth]!++] = literal;
    this.network.cost++;
  }

  /** The last input takes the place of the one removed. */
  remove(depth: number, index: number): void {
    this.network.release(this.pin(depth, index));
    this.network.cost--;
    this.pins[depth * this.network.stride + index] = this.pin(depth, --this.sizes[depth]!);
  }

  abandon(depth: number): number {
    while (this.sizes[depth]) this.remove(depth, this.sizes[depth] - 1);
    return NONE;
  }

  /** Acquires a literal if it can be afforded, and returns it or NONE. */
  afford(literal: number): number {
    this.network.acquire(literal);
    return this.keep(literal);
  }

  /** Makes the gate, which joins the pool, and returns its literal acquired. One input needs no gate. */
  finish(depth: number, kind: number, inverted: number): number {
    const { network } = this;
    const size = this.size(depth);
    let literal = this.pin(depth, 0) ^ ((kind ^ (kind >> 1) ^ inverted) & 1);
    if (size > 1) {
      const node = network.allocate();
      if (node === NONE) return this.abandon(depth);
      network.kinds[node] = kind;
      network.sizes[node] = size;
      for (let index = 0; index < size; index++)
        network.fanins[node * network.stride + index] = this.pin(depth, index);
      network.simulate(node);
      this.site.admit(node);
      literal = 2 * node + inverted;
    }
    network.acquire(literal);
    this.abandon(depth);
    return this.keep(literal);
  }

  private keep(literal: number): number {
    if (this.room >= 0) return literal;
    this.network.release(literal);
    return NONE;
  }
}
