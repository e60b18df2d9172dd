import type { Target } from '../../circuit/target.ts';
import type { Random } from '../../search/random.ts';
import { LIBRARIES, type Graph } from '../graph/graph.ts';
import { NONE, type Network } from './network.ts';
import { Penalty } from './penalty.ts';
import { Rebuilder } from './rebuilder.ts';
import { Site } from './site.ts';

/** Finding the rows on which a gate matters costs more than one try at rebuilding it. */
const TRIES = 5;
/** The most gate inputs that one move may spend on lowering the penalty. */
const MAX_TRADE = 8;

/** The move of simulated annealing: a random gate is rebuilt, and kept if the price rises little enough. */
export class Annealer {
  readonly network: Network;
  readonly penalty: Penalty;
  private readonly site: Site;
  private readonly rebuilder: Rebuilder;
  private readonly random: Random;
  private currentPenalty = 0;

  constructor(network: Network, { basis, fanIn = Infinity, fanOut = Infinity }: Target, random: Random) {
    this.network = network;
    this.random = random;
    this.site = new Site(network);
    this.penalty = new Penalty(network, fanOut);
    this.rebuilder = new Rebuilder(network, this.site, LIBRARIES[basis], fanIn, random);
  }

  start(graph: Graph, maxDelay: number): void {
    this.network.load(graph);
    this.penalty.maxDelay = maxDelay;
    this.currentPenalty = this.penalty.measure();
  }

  /** `heat` is the chance, in 1024, of allowing each further unit of price. Tells whether anything changed. */
  move(heat: number): boolean {
    const { network, site, random, rebuilder, penalty, currentPenalty } = this;
    const node = network.order[random.below(network.gateCount)]!;
    site.open(node);
    const before = network.cost;
    const straight = network.readers[2 * node]!;
    const inverted = network.readers[2 * node + 1]!;
    this.unplug(2 * node, straight, inverted);

    const { poolSize } = site;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      let allowed = before;
      while (random.chance(heat)) allowed++;
      rebuilder.draft.ceiling = allowed + Math.min(currentPenalty, MAX_TRADE);
      const phase = straight === 0 || (inverted !== 0 && random.bits() < 0) ? 1 : 0;
      const built = rebuilder.rebuild(2 * node + phase);
      if (built !== NONE) {
        const literal = built ^ phase;
        this.plug(literal, straight, inverted);
        network.release(built);
        const isCopy =
          site.poolSize === poolSize + 1 &&
          literal === 2 * site.pool[poolSize]! &&
          this.alike(literal >> 1, node);
        if (!isCopy && network.cost <= allowed + currentPenalty) {
          const nextPenalty = penalty.applies ? penalty.measureWith(site, literal) : 0;
          if (network.cost + nextPenalty <= allowed + currentPenalty) {
            site.redirect(literal);
            this.currentPenalty = nextPenalty;
            return true;
          }
        }
        this.unplug(literal, straight, inverted);
      }
      site.shrinkPool(poolSize);
    }
    this.plug(2 * node, straight, inverted);
    return false;
  }

  /** Gives a literal and its inverse these numbers of further readers. */
  private plug(literal: number, straight: number, inverted: number): void {
    for (let reader = 0; reader < straight + inverted; reader++)
      this.network.acquire(reader < straight ? literal : literal ^ 1);
  }

  private unplug(literal: number, straight: number, inverted: number): void {
    for (let reader = 0; reader < straight + inverted; reader++)
      this.network.release(reader < straight ? literal : literal ^ 1);
  }

  /** Compares inputs by a sum that ignores their order; a rare clash only wastes a move. */
  private alike(one: number, other: number): boolean {
    const { kinds, sizes, fanins, stride } = this.network;
    if (kinds[one] !== kinds[other] || sizes[one] !== sizes[other]) return false;
    let difference = 0;
    for (let pin = 0; pin < sizes[one]!; pin++) {
      const first = fanins[one * stride + pin]!;
      const second = fanins[other * stride + pin]!;
      difference += first * (first + 1009) - second * (second + 1009);
    }
    return difference === 0;
  }
}
