import { append } from '../collections/groups.ts';
import { Budget } from '../search/budget.ts';
import { isUnnamed, type Network, type NetworkGate, type Operation } from './network.ts';

const STEPS = 6_000_000;

/** A common part that was taken out of `count` gates, and the inputs that it saved. */
export interface Extraction {
  op: Operation;
  common: string[];
  count: number;
  gain: number;
  /** Of the gate that now gives it, when it was taken down. */
  name?: string;
}

const holds = (gate: NetworkGate, common: readonly string[]) =>
  common.every((own) => gate.operands.includes(own));
const without = (gate: NetworkGate, common: readonly string[]) =>
  gate.operands.filter((own) => !common.includes(own));

/** The distinct intersections of two gates' inputs that have at least `least` of them. */
function intersections(gates: readonly NetworkGate[], least: number, budget: Budget): string[][] {
  const found = new Map<string, string[]>();
  const readers = new Map<string, number[]>();
  for (const [place, { operands }] of gates.entries()) {
    const shared = new Map<number, string[]>();
    for (const operand of operands.toSorted()) {
      const earlier = readers.get(operand) ?? [];
      for (const other of earlier) append(shared, other, operand);
      budget.spend(earlier.push(place));
      readers.set(operand, earlier);
    }
    for (const common of shared.values())
      if (common.length >= least) found.set(JSON.stringify(common), common);
    if (budget.exhausted) break;
  }
  return [...found.values()];
}

/** Out of the terms of one sum, above its OR: W = m(n − 1) + r − 2, and 1 more if no term is left. */
function takeUp(
  network: Network,
  sum: NetworkGate,
  reads: Map<string, number>,
  budget: Budget,
): Extraction[] {
  const terms = new Map(
    sum.operands.flatMap((name) => {
      const gate = network.gates.get(name);
      return gate?.op === 'and' && isUnnamed(name) && (reads.get(name) ?? 1) === 1
        ? [[gate, name] as const]
        : [];
    }),
  );
  const [best] = intersections([...terms.keys()], 1, budget)
    .map((common) => {
      const words = [...terms.keys()].filter(
        (gate) => gate.operands.length > common.length && holds(gate, common),
      );
      const single = words.filter(({ operands }) => operands.length === common.length + 1).length;
      budget.spend(terms.size);
      return {
        common,
        words,
        gain: common.length * (words.length - 1) + single - (words.length === sum.operands.length ? 1 : 2),
      };
    })
    .filter(({ words, gain }) => words.length > 1 && gain > 0)
    .sort((a, b) => b.gain - a.gain);
  if (!best) return [];

  const { common, words, gain } = best;
  const rests = words.map((gate) => without(gate, common));
  const inner: NetworkGate = {
    op: 'or',
    operands: rests.map((operands) =>
      operands.length > 1 ? network.add({ op: 'and', operands }) : operands[0]!,
    ),
  };
  const outer: NetworkGate = { op: 'and', operands: [...common, network.add(inner)] };
  const left = without(
    sum,
    words.map((gate) => terms.get(gate)!),
  );
  Object.assign(sum, left.length ? { operands: [...left, network.add(outer)] } : outer);
  return [
    { op: 'and', common, count: words.length, gain },
    ...takeUp(network, inner, reads, budget),
    ...(left.length ? takeUp(network, sum, reads, budget) : []),
  ];
}

/** Factoring up, each time by the greatest gain. A term that several functions share stays whole. */
export function factorUp(network: Network): Extraction[] {
  const reads = network.sweep();
  const budget = new Budget(STEPS);
  return [...network.gates.values()]
    .filter(({ op }) => op === 'or')
    .flatMap((sum) => takeUp(network, sum, reads, budget));
}

/** Factoring down: what gates of one kind have in common becomes a gate of its own. W = m(n − 1) − n + r. */
export function factorDown(network: Network, stem: string): Extraction[] {
  const budget = new Budget(STEPS);
  const done: Extraction[] = [];
  network.mergeEqual();
  for (const op of ['and', 'or'] as const) {
    for (let before = -1; before < done.length && !budget.exhausted;) {
      before = done.length;
      const gates = [...network.gates.values()].filter((gate) => gate.op === op && !gate.decodes);
      const readers = new Map<string, NetworkGate[]>();
      for (const gate of gates) for (const own of gate.operands) append(readers, own, gate);
      const weigh = (common: string[]) => {
        const fewest = common.map((own) => readers.get(own)!).reduce((a, b) => (b.length < a.length ? b : a));
        const words = fewest.filter((gate) => holds(gate, common));
        const whole = words.filter(({ operands }) => operands.length === common.length).length;
        budget.spend(fewest.length);
        return { common, words, gain: common.length * (words.length - 1) - words.length + whole };
      };
      const candidates = intersections(gates, 2, budget)
        .map(weigh)
        .filter(({ gain }) => gain > 0);
      // One that an earlier extraction has touched waits for the next round.
      for (const { common, gain } of candidates.sort((a, b) => b.gain - a.gain)) {
        const now = weigh(common);
        if (now.gain < gain) continue;
        const name = network.add({ op, operands: common }, stem + (done.length + 1));
        for (const gate of now.words) gate.operands = [...without(gate, common), name];
        done.push({ op, common, count: now.words.length, gain, name });
      }
    }
  }
  return done;
}
