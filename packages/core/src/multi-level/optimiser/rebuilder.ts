import type { Random } from '../../search/random.ts';
import { TRUE, XOR, type Library } from '../graph/graph.ts';
import { Draft } from './draft.ts';
import { Goals, MAX_DEPTH } from './goals.ts';
import { NONE, type Network } from './network.ts';
import { Parity } from './parity.ts';
import type { Site } from './site.ts';

/** What a signal is built as. A sum is the inverse of a product, and the third shape is XOR. */
const PRODUCT = 0;

// Chances in 1024, tuned on functions of five inputs. The results change little around these values.
const TAKE_MATCH = 950;
const SKIP_TO_NEW_GATE = 220;
const SETTLE_PART = 450;
const NARROW_AGAIN = 250;
const OTHER_KIND = 180;
const OTHER_SHAPE_ON_TOP = 420;
const SAME_SHAPE_BELOW = 100;
const XOR_STAYS = 870;
const XOR_APPEARS = 450;
const ANOTHER_SUMMAND = 250;

/** Builds, at random, a stand-in for the gate of a site, from its pool and from new gates. */
export class Rebuilder {
  readonly draft: Draft;
  private readonly goals: Goals;
  private readonly parity: Parity;
  private readonly candidates: Int32Array;
  private readonly fanIn: number;
  private readonly network: Network;
  private readonly site: Site;
  private readonly library: Library;
  private readonly random: Random;

  constructor(network: Network, site: Site, library: Library, fanIn: number, random: Random) {
    this.network = network;
    this.site = site;
    this.library = library;
    this.random = random;
    this.fanIn = Math.min(fanIn, network.stride);
    this.goals = new Goals(network, site, random);
    this.draft = new Draft(network, site);
    this.parity = new Parity(network, site, this.goals, this.draft, random);
    this.candidates = new Int32Array((MAX_DEPTH + 1) * network.capacity);
  }

  /** Returns, acquired, a literal that equals the given one wherever the site matters; or NONE. */
  rebuild(literal: number): number {
    const { goals, network, random } = this;
    for (let value = 0; value < 2; value++) {
      const set = goals.wanting(0, value);
      for (let word = 0; word < network.words; word++) goals.rows[set + word] = this.site.care[word]!;
      goals.restrict(set, literal ^ value ^ 1);
    }
    const kind = network.kinds[literal >> 1]!;
    if (this.library.xor && random.chance(kind === XOR ? XOR_STAYS : XOR_APPEARS)) return this.build(0, XOR);
    return this.build(0, ((kind >> 1) ^ literal ^ Number(random.chance(OTHER_SHAPE_ON_TOP))) & 1);
  }

  private build(depth: number, shape: number): number {
    const { network, random, library, draft } = this;
    const existing = this.goals.match(depth);
    if (existing !== NONE && existing <= TRUE) return draft.afford(existing);
    if (existing !== NONE && random.chance(TAKE_MATCH) && draft.afford(existing) !== NONE) return existing;
    if (depth > MAX_DEPTH || draft.room < 2) return NONE;
    if (shape === XOR) return this.sumModulo2(depth);

    const kind = shape ^ Number(random.chance(OTHER_KIND)) ? library.sum : library.product;
    const inverted = (kind >> 1) ^ shape;
    const inverter = inverted * library.inverterCost;
    network.cost += inverter;
    const found = this.gather(depth, kind & 1, shape);
    network.cost -= inverter;
    return found ? draft.finish(depth, kind, inverted) : draft.abandon(depth);
  }

  /** Gathers signals that are all 1 just where the goal wants other than `shape`. With `flip` the gate reads their inverses. */
  private gather(depth: number, flip: number, shape: number): boolean {
    const { network, random, goals, draft, candidates, fanIn } = this;
    const { pool, poolSize } = this.site;
    const kept = goals.wanting(depth, shape ^ 1);
    const open = goals.open(depth);
    const first = depth * network.capacity;
    let last = first;
    for (let place = 0; place < poolSize; place++) {
      const literal = goals.literalOver(kept, pool[place]!);
      if (literal !== NONE) candidates[last++] = literal;
    }
    network.steps += poolSize;
    goals.copy(goals.wanting(depth, shape), open);

    do {
      const size = draft.size(depth);
      // The pin is set aside first; a gate with no input yet will need two.
      const reserve = size ? 1 : 2;
      const room = draft.room - reserve;
      const isLast = size === fanIn - 1;
      if (room < 0) return false;
      let literal =
        isLast || (room >= 2 && random.chance(SKIP_TO_NEW_GATE))
          ? NONE
          : this.pick(first, last, open, flip, room);
      if (literal !== NONE) network.acquire(literal);
      else if (room >= 2 || isLast) {
        network.cost += reserve;
        literal = this.buildInput(
          depth,
          flip,
          kept,
          !isLast && (size === 0 || (room >= 3 && random.chance(SETTLE_PART))),
        );
        network.cost -= reserve;
      }
      if (literal === NONE) return false;
      draft.adopt(depth, literal);
      goals.restrict(open, literal ^ flip);
    } while (!goals.isEmpty(open));
    this.dropNeedless(depth, flip, shape);
    return true;
  }

  /** A candidate that clears many open rows for its price, as the gate would read it. */
  private pick(first: number, last: number, open: number, flip: number, room: number): number {
    const { network, candidates } = this;
    let best = NONE;
    let highest = 0;
    for (let at = first; at < last; at++) {
      const price = network.priceOf(candidates[at]! ^ flip);
      const cleared = price > room ? 0 : this.goals.countCleared(open, candidates[at]!);
      const score = cleared && (cleared * (1 + this.random.below(6))) / (1 + price);
      if (score <= highest) continue;
      highest = score;
      best = candidates[at]! ^ flip;
    }
    network.steps += (last - first) * network.words;
    return best;
  }

  /** An input that clears the open rows, or with `partly` some of them. */
  private buildInput(depth: number, flip: number, kept: number, partly: boolean): number {
    const { goals, random } = this;
    const cleared = goals.wanting(depth + 1, flip);
    goals.copy(kept, goals.wanting(depth + 1, flip ^ 1));
    goals.copy(goals.open(depth), cleared);
    for (let again = partly; again; again = random.chance(NARROW_AGAIN)) goals.narrow(cleared);
    if (this.library.xor && random.chance(XOR_APPEARS)) return this.build(depth + 1, XOR);
    return this.build(depth + 1, flip ^ Number(!random.chance(SAME_SHAPE_BELOW)));
  }

  private dropNeedless(depth: number, flip: number, shape: number): void {
    const { goals, draft } = this;
    const open = goals.open(depth);
    // The last input cleared a row that no other did.
    for (let tried = draft.size(depth) - 2; tried >= 0; tried--) {
      goals.copy(goals.wanting(depth, shape), open);
      for (let other = 0; other < draft.size(depth); other++) {
        if (other !== tried) goals.restrict(open, draft.pin(depth, other) ^ flip);
      }
      if (goals.isEmpty(open)) draft.remove(depth, tried);
    }
  }

  /** A sum modulo 2 of signals of the pool and, where they do not suffice, of one new signal. */
  private sumModulo2(depth: number): number {
    const { network, draft, random, site, parity } = this;
    if (parity.solve(depth, this.fanIn)) return draft.finish(depth, XOR, 0);
    const most = this.fanIn - 1;
    if (depth === 0 && network.kinds[site.node] === XOR) {
      for (let pin = 0; pin < network.sizes[site.node]! && draft.size(0) < most; pin++) {
        if (random.bits() < 0) draft.add(0, network.fanins[site.node * network.stride + pin]!);
      }
    }
    while (draft.size(depth) < most && (draft.size(depth) === 0 || random.chance(ANOTHER_SUMMAND))) {
      draft.add(depth, 2 * site.pool[random.below(site.poolSize)]!);
    }
    if (random.bits() < 0) parity.invert(depth, most);
    parity.passRemainder(depth);
    network.cost++;
    const rest = this.build(depth + 1, most < 3 && random.chance(ANOTHER_SUMMAND) ? XOR : PRODUCT);
    network.cost--;
    if (rest === NONE) return draft.abandon(depth);
    draft.adopt(depth, rest);
    return draft.finish(depth, XOR, 0);
  }
}
