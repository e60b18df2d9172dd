/** Marsaglia's xorshift. Searches draw only from this, so a result repeats on any machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Neighbouring seeds must not give neighbouring streams.
    const mixed = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
    this.state = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) || 1;
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (this.state = state);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return limit <= 0x7fff ? ((this.bits() >>> 16) * limit) >> 16 : (this.bits() >>> 1) % limit;
  }

  /** True about `perMille` times in 1024. */
  chance(perMille: number): boolean {
    return this.bits() >>> 22 < perMille;
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other]!, items[last]!];
    }
    return items;
  }
}
