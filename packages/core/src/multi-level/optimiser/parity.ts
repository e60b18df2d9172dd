import { popCount } from '../../boolean/bits.ts';
import type { Random } from '../../search/random.ts';
import { TRUE } from '../graph/graph.ts';
import type { Draft } from './draft.ts';
import type { Goals } from './goals.ts';
import type { Network } from './network.ts';
import type { Site } from './site.ts';

/** A combination of signals is a mask in one word. */
const MAX_SIGNALS = 30;

/** Writes a partial function as a sum modulo 2 of signals of a site, by Gaussian elimination. */
export class Parity {
  /** Row k is the sum of the signals in `masks[k]`, and alone has the bit `pivots[k]` of the word `pivotWords[k]`. */
  private readonly matrix: Int32Array;
  private readonly masks = new Int32Array(MAX_SIGNALS + 2);
  private readonly pivots = new Int32Array(MAX_SIGNALS + 2);
  private readonly pivotWords = new Int32Array(MAX_SIGNALS + 2);
  private readonly signals: Int32Array;
  private readonly network: Network;
  private readonly site: Site;
  private readonly goals: Goals;
  private readonly draft: Draft;
  private readonly random: Random;

  constructor(network: Network, site: Site, goals: Goals, draft: Draft, random: Random) {
    this.network = network;
    this.site = site;
    this.goals = goals;
    this.draft = draft;
    this.random = random;
    this.matrix = new Int32Array((MAX_SIGNALS + 2) * network.words);
    this.signals = new Int32Array(network.capacity + 1);
  }

  /** Tries to meet the goal of a depth with at most `most` signals, which become the inputs of its draft. */
  solve(depth: number, most: number): boolean {
    const { rows } = this.goals;
    const ones = this.goals.wanting(depth, 1);
    const zeros = this.goals.wanting(depth, 0);
    const { matrix, masks, signals, random } = this;
    const { words, tables } = this.network;
    const { pool, poolSize } = this.site;
    // The constant goes first, and the rest in a random order, so that any of the solutions can come up.
    signals[0] = 0;
    for (let place = 1; place <= poolSize; place++) {
      const other = 1 + random.below(place);
      signals[place] = signals[other]!;
      signals[other] = pool[place - 1]!;
    }
    let rank = 0;
    for (let place = 0; place <= poolSize && place < MAX_SIGNALS; place++) {
      for (let word = 0; word < words; word++) {
        const value = place ? tables[signals[place]! * words + word]! : -1;
        matrix[rank * words + word] = value & (rows[ones + word]! | rows[zeros + word]!);
      }
      masks[rank] = 1 << place;
      if (this.eliminate(rank)) rank++;
    }
    for (let word = 0; word < words; word++) matrix[rank * words + word] = rows[ones + word]!;
    masks[rank] = 0;
    this.network.steps += 4 * poolSize * words;
    const mask = this.eliminate(rank) ? 0 : masks[rank]!;
    if (mask <= 1 || popCount(mask >> 1) > most) return false;
    for (let place = 1; mask >> place; place++)
      if ((mask >> place) & 1) this.draft.add(depth, 2 * signals[place]!);
    if (mask & 1) this.invert(depth, most);
    return true;
  }

  /** Inverts the sum of a draft: by an input whose inverse is free, else by adding 1, else by an inverter. */
  invert(depth: number, most: number): void {
    const { draft } = this;
    const size = draft.size(depth);
    let index = 0;
    while (index < size && this.network.priceOf(draft.pin(depth, index) ^ 1) > 0) index++;
    if (index === size && size < most) return draft.add(depth, TRUE);
    const literal = draft.pin(depth, index % size);
    draft.remove(depth, index % size);
    draft.add(depth, literal ^ 1);
  }

  /** Sets the goal of the next depth to what the sum of this one still lacks. */
  passRemainder(depth: number): void {
    const { goals, draft, network } = this;
    const { rows } = goals;
    for (let word = 0; word < network.words; word++) {
      let value = rows[goals.wanting(depth, 1) + word]!;
      const care = value | rows[goals.wanting(depth, 0) + word]!;
      for (let index = 0; index < draft.size(depth); index++)
        value ^= network.wordOf(draft.pin(depth, index), word);
      rows[goals.wanting(depth + 1, 1) + word] = value & care;
      rows[goals.wanting(depth + 1, 0) + word] = ~value & care;
    }
  }

  /** Reduces a row by those before it, and tells whether anything is left. */
  private eliminate(row: number): boolean {
    const { matrix, masks, pivots, pivotWords } = this;
    const { words } = this.network;
    for (let other = 0; other < row; other++) {
      if ((matrix[row * words + pivotWords[other]!]! & pivots[other]!) === 0) continue;
      for (let word = 0; word < words; word++) matrix[row * words + word]! ^= matrix[other * words + word]!;
      masks[row]! ^= masks[other]!;
    }
    for (let word = 0; word < words; word++) {
      const value = matrix[row * words + word]!;
      if (value === 0) continue;
      pivots[row] = value & -value;
      pivotWords[row] = word;
      return true;
    }
    return false;
  }
}
