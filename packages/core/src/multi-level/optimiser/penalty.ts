import { inverterCount } from '../graph/netlist.ts';
import type { Network } from './network.ts';
import type { Site } from './site.ts';

/** What one level past the limit, on one output, weighs in gate inputs. */
const LATENESS = 5;

/** The part of a network's price that the reference counts do not keep: buffers for fan-out, and lateness. */
export class Penalty {
  maxDelay = Infinity;
  /** Of the network last measured. Buffers are not counted in the delay. */
  delay = 0;
  bufferCost = 0;
  /** By literal. */
  private readonly levels: Int32Array;
  private readonly network: Network;
  private readonly fanOut: number;

  constructor(network: Network, fanOut: number) {
    this.network = network;
    this.fanOut = fanOut;
    this.levels = new Int32Array(2 * network.capacity);
    for (let node = 1; node <= network.inputCount; node++)
      this.levels[2 * node + 1] = Math.sign(network.inverterCosts[node]!);
  }

  get applies(): boolean {
    return this.maxDelay !== Infinity || this.fanOut !== Infinity;
  }

  measure(): number {
    this.bufferCost = 0;
    this.visit(this.network.order, 0, this.network.gateCount);
    return this.total();
  }

  /** As it would be with `literal` in place of the site's gate. */
  measureWith(site: Site, literal: number): number {
    const { levels } = this;
    this.bufferCost = 0;
    this.visit(site.pool, this.network.inputCount, site.poolSize);
    levels[2 * site.node] = levels[literal]!;
    levels[2 * site.node + 1] = levels[literal ^ 1]!;
    this.visit(site.cone, 1, site.coneSize);
    return this.total();
  }

  private visit(gates: Int32Array, from: number, to: number): void {
    const { levels, fanOut } = this;
    const { fanins, sizes, stride, readers, inverterCosts } = this.network;
    for (let place = from; place < to; place++) {
      const node = gates[place]!;
      let level = 0;
      for (let at = node * stride, end = at + sizes[node]!; at < end; at++)
        level = Math.max(level, levels[fanins[at]!]!);
      levels[2 * node] = level + 1;
      levels[2 * node + 1] = level + 2;
      if (readers[2 * node]! + readers[2 * node + 1]! <= fanOut) continue;
      const inverters = inverterCount(this.loadOf(2 * node), this.loadOf(2 * node + 1), fanOut);
      this.bufferCost += inverterCosts[node]! * Math.max(0, inverters - Math.sign(readers[2 * node + 1]!));
    }
  }

  /** An output is no load. */
  private loadOf(literal: number): number {
    const { readers, outputs } = this.network;
    let load = readers[literal]!;
    for (let output = 0; output < outputs.length; output++) if (outputs[output] === literal) load--;
    return load;
  }

  private total(): number {
    const { inputCount, inverterCosts, outputs } = this.network;
    for (let node = 1; node <= inputCount && this.fanOut !== Infinity; node++) {
      if (inverterCosts[node] === 0) continue;
      this.bufferCost +=
        inverterCosts[node]! * Math.max(0, Math.ceil(this.loadOf(2 * node + 1) / this.fanOut) - 1);
    }
    let lateness = 0;
    this.delay = 0;
    for (let output = 0; output < outputs.length; output++) {
      const level = this.levels[outputs[output]!]!;
      this.delay = Math.max(this.delay, level);
      if (level > this.maxDelay) lateness += level - this.maxDelay;
    }
    return this.bufferCost + LATENESS * lateness;
  }
}
