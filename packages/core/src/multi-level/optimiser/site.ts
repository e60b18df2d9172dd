import type { Network } from './network.ts';

/** The gate chosen for rebuilding: what it feeds, what may feed it, and the rows on which it matters. */
export class Site {
  node = 0;
  /** The rows on which flipping the gate changes an output that cares. */
  readonly care: Int32Array;
  /** The gates that depend on it, in order. */
  readonly cone: Int32Array;
  coneSize = 0;
  /** The inputs and the gates that do not depend on it. */
  readonly pool: Int32Array;
  poolSize = 0;
  private readonly inCone: Uint8Array;
  private readonly saved: Int32Array;
  private readonly network: Network;

  constructor(network: Network) {
    this.network = network;
    this.care = new Int32Array(network.words);
    this.cone = new Int32Array(network.capacity);
    this.pool = new Int32Array(network.capacity).map((_, place) => place + 1);
    this.inCone = new Uint8Array(network.capacity);
    this.saved = new Int32Array(network.capacity * network.words);
  }

  open(node: number): void {
    const { network, inCone, cone, pool } = this;
    const { order, fanins, sizes, stride, gateCount } = network;
    let coneSize = 0;
    let poolSize = network.inputCount;
    for (let place = 0; place < gateCount; place++) {
      const gate = order[place]!;
      let depends = gate === node ? 1 : 0;
      if (coneSize) {
        for (let at = gate * stride, end = at + sizes[gate]!; at < end; at++)
          depends |= inCone[fanins[at]! >> 1]!;
      }
      inCone[gate] = depends;
      if (depends) cone[coneSize++] = gate;
      else pool[poolSize++] = gate;
    }
    this.node = node;
    this.coneSize = coneSize;
    this.poolSize = poolSize;
    this.findCare();
    network.steps += gateCount + 2 * coneSize * network.words;
  }

  /** Adds a new gate to the pool. */
  admit(node: number): void {
    this.pool[this.poolSize++] = node;
    this.inCone[node] = 0;
  }

  /** Gives back the gates from `from` on in the pool, which nothing may read. */
  shrinkPool(from: number): void {
    while (this.poolSize > from) this.network.recycle(this.pool[--this.poolSize]!);
  }

  private findCare(): void {
    const { network, saved, cone, coneSize, care } = this;
    const { words, tables, outputs, cares } = network;
    for (let place = 0; place < coneSize; place++) {
      const gate = cone[place]!;
      for (let at = gate * words, end = at + words; at < end; at++) tables[at] = ~(saved[at] = tables[at]!);
      if (place) network.simulate(gate);
    }
    for (let word = 0; word < words; word++) {
      let changed = 0;
      for (let output = 0; output < outputs.length; output++) {
        const gate = outputs[output]! >> 1;
        const at = gate * words + word;
        if (this.inCone[gate]) changed |= (tables[at]! ^ saved[at]!) & cares[output * words + word]!;
      }
      care[word] = changed;
    }
    for (let place = 0; place < coneSize; place++) {
      for (let at = cone[place]! * words, end = at + words; at < end; at++) tables[at] = saved[at]!;
    }
  }

  /** Makes the readers of the gate read `literal` in its place. */
  redirect(literal: number): void {
    const { network, cone, coneSize, node } = this;
    const { fanins, sizes, stride, outputs } = network;
    for (let place = 1; place < coneSize; place++) {
      const gate = cone[place]!;
      for (let at = gate * stride, end = at + sizes[gate]!; at < end; at++) {
        if (fanins[at]! >> 1 === node) fanins[at] = literal ^ (fanins[at]! & 1);
      }
      network.simulate(gate);
    }
    for (let output = 0; output < outputs.length; output++) {
      if (outputs[output]! >> 1 === node) outputs[output] = literal ^ (outputs[output]! & 1);
    }
    network.recycle(node);
    for (let place = network.inputCount; place < this.poolSize; place++) {
      if (!network.isUsed(this.pool[place]!)) network.recycle(this.pool[place]!);
    }
    network.reorder();
  }
}
