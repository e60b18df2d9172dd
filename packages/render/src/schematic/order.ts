import { Random } from '@sintez/core/search';
import { spreadPins, type Node } from './columns.ts';

/** Fresh starts are shared out by size, so that small circuits get the most care. */
const NODE_BUDGET = 1500;
const MAX_STARTS = 12;
const SWEEPS = 3;

const sourcesOf = (node: Node): Node[] => node.pins.flatMap(({ source }) => source ?? []);
const targetsOf = (node: Node): Node[] => node.readers.map((pin) => pin.node);

interface Neighbours {
  left: Node[];
  right: Node[];
}

function sortBy(column: Node[], key: (node: Node) => number): void {
  for (const node of column) node.y = key(node);
  column.sort((a, b) => a.y - b.y).forEach((node, at) => (node.order = at));
}

/** Depth first from the outputs, which draws a tree with no crossing at all. */
function orderByDepth(columns: Node[][], random?: Random): void {
  const visits = new Map<Node, number>();
  const mixed = (nodes: Node[]) => random?.shuffle(nodes) ?? nodes;
  const visit = (node: Node) => {
    if (visits.has(node)) return;
    visits.set(node, visits.size);
    mixed(sourcesOf(node)).forEach(visit);
  };
  for (const column of columns.toReversed()) mixed([...column]).forEach(visit);
  for (const column of columns) sortBy(column, (node) => visits.get(node)!);
}

function crossingsBetween(upper: readonly Node[], lower: readonly Node[]): number {
  let crossings = 0;
  for (const a of upper) for (const b of lower) if (a.order > b.order) crossings++;
  return crossings;
}

class Untangler {
  private readonly neighbours = new Map<Node, Neighbours>();

  constructor(private readonly columns: Node[][]) {
    for (const node of columns.flat())
      this.neighbours.set(node, { left: sourcesOf(node), right: targetsOf(node) });
  }

  crossings(): number {
    let crossings = 0;
    for (const column of this.columns) {
      const above: Node[] = [];
      for (const node of column) {
        const { right } = this.neighbours.get(node)!;
        crossings += crossingsBetween(above, right);
        above.push(...right);
      }
    }
    return crossings;
  }

  /** Moves each node to the mean place of its neighbours on one side. */
  sweep(side: keyof Neighbours): void {
    for (const column of (side === 'left' ? this.columns : this.columns.toReversed()).slice(1)) {
      let previous = 0;
      sortBy(column, (node) => {
        const others = this.neighbours.get(node)![side];
        if (others.length) previous = others.reduce((sum, { order }) => sum + order, 0) / others.length;
        return previous;
      });
    }
    for (const column of this.columns) this.swapPairs(column);
  }

  private swapPairs(column: Node[]): void {
    const cost = (upper: Node, lower: Node) => {
      const [a, b] = [this.neighbours.get(upper)!, this.neighbours.get(lower)!];
      return crossingsBetween(a.left, b.left) + crossingsBetween(a.right, b.right);
    };
    for (let at = 1; at < column.length; at++) {
      const [upper, lower] = [column[at - 1]!, column[at]!];
      if (cost(lower, upper) >= cost(upper, lower)) continue;
      column[(lower.order = at - 1)] = lower;
      column[(upper.order = at)] = upper;
    }
  }
}

/** Orders each column and each gate's pins for few crossings, by Sugiyama's barycentre method. */
export function orderColumns(columns: Node[][]): Node[][] {
  const untangler = new Untangler(columns);
  const starts = Math.min(MAX_STARTS, Math.ceil(NODE_BUDGET / (1 + columns.flat().length)));
  const random = new Random(1);
  let best = { crossings: Infinity, columns };
  for (let start = 0; start < starts && best.crossings; start++) {
    orderByDepth(columns, start ? random : undefined);
    for (let sweep = 0; sweep <= SWEEPS && best.crossings; sweep++) {
      if (sweep) for (const side of ['left', 'right'] as const) untangler.sweep(side);
      const crossings = untangler.crossings();
      if (crossings < best.crossings) best = { crossings, columns: columns.map((column) => [...column]) };
    }
  }
  for (const column of best.columns) {
    column.forEach((node, at) => {
      node.order = at;
      // The inputs of a gate are interchangeable; those of a flip-flop or a box are not.
      if (node.part?.kind !== 'gate' || node.part.gate.box) return;
      node.pins.sort((a, b) => (a.source?.order ?? 0) - (b.source?.order ?? 0));
      spreadPins(node);
    });
  }
  return best.columns;
}
