import { popCount } from '../../boolean/bits.ts';
import type { Random } from '../../search/random.ts';
import { FALSE, TRUE } from '../graph/graph.ts';
import { NONE, type Network } from './network.ts';
import type { Site } from './site.ts';

/** New gates are stacked at most this far below the one being rebuilt. */
export const MAX_DEPTH = 4;

/**
 * Sets of rows, named by where they start in one array. Each depth has three: the rows on which the signal
 * being built must be 1, those on which it must be 0, and those that its inputs have yet to settle.
 */
export class Goals {
  readonly rows: Int32Array;
  private readonly network: Network;
  private readonly site: Site;
  private readonly random: Random;

  constructor(network: Network, site: Site, random: Random) {
    this.network = network;
    this.site = site;
    this.random = random;
    this.rows = new Int32Array(3 * (MAX_DEPTH + 2) * network.words);
  }

  /** The rows on which the signal of a depth must have `value`. */
  wanting(depth: number, value: number): number {
    return (3 * depth + value) * this.network.words;
  }

  open(depth: number): number {
    return this.wanting(depth, 2);
  }

  copy(from: number, to: number): void {
    for (let word = 0; word < this.network.words; word++) this.rows[to + word] = this.rows[from + word]!;
  }

  isEmpty(set: number): boolean {
    for (let at = set, end = set + this.network.words; at < end; at++) if (this.rows[at] !== 0) return false;
    return true;
  }

  /** Keeps the rows on which a literal is 1. */
  restrict(set: number, literal: number): void {
    const { network, rows } = this;
    for (let word = 0; word < network.words; word++) rows[set + word]! &= network.wordOf(literal, word);
  }

  /** The number of rows on which a literal is 0. */
  countCleared(set: number, literal: number): number {
    const { network, rows } = this;
    let count = 0;
    for (let word = 0; word < network.words; word++)
      count += popCount(rows[set + word]! & ~network.wordOf(literal, word));
    return count;
  }

  /** The literal of a node that is 1 on the whole set, or NONE. */
  literalOver(set: number, node: number): number {
    const { rows } = this;
    const { words, tables } = this.network;
    let high = 0;
    let low = 0;
    for (let word = 0; word < words; word++) {
      const value = tables[node * words + word]!;
      high |= rows[set + word]! & value;
      low |= rows[set + word]! & ~value;
      if (high !== 0 && low !== 0) return NONE;
    }
    return high === 0 ? 2 * node + 1 : 2 * node;
  }

  /** A literal of the pool that meets the goal of a depth as it is, most often the cheapest; or NONE. */
  match(depth: number): number {
    const ones = this.wanting(depth, 1);
    const zeros = this.wanting(depth, 0);
    if (this.isEmpty(ones)) return FALSE;
    if (this.isEmpty(zeros)) return TRUE;
    const { pool, poolSize } = this.site;
    let best = NONE;
    let least = 0x3fffffff;
    this.network.steps += poolSize;
    for (let place = 0; place < poolSize; place++) {
      const literal = this.literalOver(ones, pool[place]!);
      if (literal === NONE || this.literalOver(zeros, pool[place]!) !== (literal ^ 1)) continue;
      const price = 16 * this.network.priceOf(literal) + this.random.below(24);
      if (price >= least) continue;
      least = price;
      best = literal;
    }
    return best;
  }

  /** Keeps the part of a set on which some signal of the pool has one value. */
  narrow(set: number): void {
    const { random, site } = this;
    for (let attempt = 0; attempt < 3; attempt++) {
      const node = site.pool[random.below(site.poolSize)]!;
      if (this.literalOver(set, node) === NONE) return this.restrict(set, 2 * node + random.below(2));
    }
  }
}
