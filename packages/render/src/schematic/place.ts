import { pinY, type Node, type Pin } from './columns.ts';

/** How much taller than its fullest column a schematic may grow for the sake of straight wires. */
const STRETCH = 1.2;
const SPARE_HEIGHT = 8;
const CENTRING_PASSES = 4;

const clearance = (upper: Node, lower: Node): number => Math.max(2, upper.halfHeight + lower.halfHeight + 1);

/** Nodes joined by straight wires, which move as one. */
type Chain = Node[];

class Placer {
  private readonly above = new Map<Node, Node>();
  private readonly below = new Map<Node, Node>();
  private readonly chains = new Map<Node, Chain>();
  private readonly floor: number;

  constructor(columns: readonly Node[][]) {
    let height = 0;
    for (const column of columns) {
      column.forEach((node, at) => {
        const upper = column[at - 1];
        node.y = upper ? upper.y + clearance(upper, node) : node.halfHeight;
        if (upper) {
          this.above.set(node, upper);
          this.below.set(upper, node);
        }
        this.chains.set(node, [node]);
        height = Math.max(height, node.y + node.halfHeight);
      });
    }
    this.floor = Math.floor(height * STRETCH) + SPARE_HEIGHT;
  }

  /** Levels the wire into a pin for good, if that can be done by pushing things down. */
  straighten(pin: Pin): void {
    const [from, to] = [this.chains.get(pin.source!)!, this.chains.get(pin.node)!];
    if (from === to) return;
    const drop = pinY(pin) - pin.source!.y;
    if (drop && !(drop > 0 ? this.push(from, drop, to) : this.push(to, -drop, from))) return;
    const [small, large] = from.length < to.length ? [from, to] : [to, from];
    for (const node of small) {
      large.push(node);
      this.chains.set(node, large);
    }
  }

  /** Changes nothing and fails if the push would reach `fixed` or the floor. */
  private push(first: Chain, distance: number, fixed: Chain): boolean {
    const moves = new Map([[first, distance]]);
    const waiting = new Set([first]);
    for (const chain of waiting) {
      waiting.delete(chain);
      const move = moves.get(chain)!;
      for (const node of chain) {
        if (node.y + move + node.halfHeight > this.floor) return false;
        const lower = this.below.get(node);
        if (!lower) continue;
        const next = this.chains.get(lower)!;
        const overlap = node.y + move + clearance(node, lower) - lower.y;
        if (overlap <= (moves.get(next) ?? 0)) continue;
        if (next === fixed) return false;
        moves.set(next, overlap);
        waiting.add(next);
      }
    }
    for (const [chain, move] of moves) for (const node of chain) node.y += move;
    return true;
  }

  /** Slides each chain, within its free room, to where its bent wires are shortest. */
  centre(): void {
    for (const chain of new Set(this.chains.values())) {
      let [least, most] = [-Infinity, Infinity];
      const pulls: number[] = [];
      const isOutside = (other?: Node): other is Node => !!other && this.chains.get(other) !== chain;
      for (const node of chain) {
        const [upper, lower] = [this.above.get(node), this.below.get(node)];
        if (isOutside(upper)) least = Math.max(least, upper.y + clearance(upper, node) - node.y);
        if (isOutside(lower)) most = Math.min(most, lower.y - clearance(node, lower) - node.y);
        least = Math.max(least, node.halfHeight - node.y);
        most = Math.min(most, this.floor - node.halfHeight - node.y);
        for (const pin of node.pins) if (isOutside(pin.source)) pulls.push(pin.source.y - pinY(pin));
        for (const pin of node.readers) if (isOutside(pin.node)) pulls.push(pinY(pin) - node.y);
      }
      const median = pulls.sort((a, b) => a - b)[pulls.length >> 1] ?? 0;
      for (const node of chain) node.y += Math.max(least, Math.min(most, median));
    }
  }
}

/** Long wires are straightened first, then the middle pins of gates, which centres a gate on its sources. */
function urgency({ node, source, offset }: Pin): number {
  if (node.part && node.part.kind !== 'output') return 2 + Math.abs(offset);
  return source!.readers.length > 1 ? 1 : 0;
}

/** Gives every node its height, keeping the order of the columns. The top of the highest one is 0. */
export function placeColumns(columns: readonly Node[][]): void {
  const placer = new Placer(columns);
  const nodes = columns.flat();
  const pins = nodes.flatMap((node) => node.pins.filter((pin) => pin.source));
  for (const pin of pins.sort((a, b) => urgency(a) - urgency(b))) placer.straighten(pin);
  for (let pass = 0; pass < CENTRING_PASSES; pass++) placer.centre();
  const top = nodes.reduce((least, node) => Math.min(least, node.y - node.halfHeight), Infinity);
  for (const node of nodes) node.y -= top;
}
