import { ALWAYS, Bdd, NEVER, type Condition } from '../boolean/bdd.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { byNaturalOrder } from '../formats/column-names.ts';
import type { Chart } from './chart.ts';
import { decisionsOf, type Branch } from './decisions.ts';
import { flowOf, type Flow } from './flow.ts';
import { codedChart, isCoded, labelKey, legendOf, type LegendEntry } from './legend.ts';
import { loopsOf } from './loops.ts';
import { messages } from './messages.ts';

const MAX_MEETINGS = 2_000_000;
const WAIT = -1;

/** What a chart does in a tick. */
export interface ChartAction {
  outcome: 'operator' | 'end' | 'waiting';
  operations: string[];
}

type ChartEquivalence =
  | { equivalent: true }
  /** The charts do the `common` things on all of a shortest `word` but its last vector, and there they part. */
  | {
      equivalent: false;
      /** The labels of the vectors' bits. */
      conditions: string[];
      word: string[];
      common: ChartAction[];
      first: ChartAction;
      second: ChartAction;
    };

/** A chart over the conditions of both. */
function sideOf(flow: Flow, keys: string[], bdd: Bdd) {
  const { vertices, legend } = flow;
  const bits = legend.conditions.map(({ label }) => keys.indexOf(labelKey(label)));
  const labels = new Map(legend.operations.map(({ code, label }) => [code, label]));
  const issuing = [...vertices.keys()].filter((place) => vertices[place]!.exits.length === 1);
  const { roots, order } = decisionsOf(
    flow,
    issuing.map((place) => vertices[place]!.exits[0]!),
  );
  const rootOf = new Map(issuing.map((place, at) => [place, roots[at]!]));
  const known = new Map<Branch, Map<number, Condition>>();

  /** The transition functions from an operator, by the place that each leads to. */
  function functionsFrom(place: number): Map<number, Condition> {
    const root = rootOf.get(place)!;
    if (known.has(root)) return known.get(root)!;
    const reached = new Map<Branch, Condition>();
    const functions = new Map<number, Condition>();
    const reach = (branch: Branch, when: Condition) => {
      if (when === NEVER) return;
      const to = branch.kind === 'wait' ? WAIT : branch.place;
      if (branch.kind === 'decision') reached.set(branch, bdd.or(reached.get(branch) ?? NEVER, when));
      else functions.set(to, bdd.or(functions.get(to) ?? NEVER, when));
    };
    reach(root, ALWAYS);
    for (const decision of order) {
      const when = reached.get(decision);
      if (when === undefined) continue;
      const input = bdd.input(bits[decision.input]!);
      reach(decision.exits[0]!, bdd.and(when, input));
      reach(decision.exits[1]!, bdd.without(when, input));
    }
    known.set(root, functions);
    return functions;
  }

  const described = (outcome: ChartAction['outcome'], codes: string[] = []) => {
    const operations = codes.map((code) => labels.get(code)!);
    return { action: { outcome, operations }, key: [outcome, ...operations.map(labelKey).sort()].join(' ') };
  };
  const actions = new Map(
    vertices.map(({ kind, operations }, place) => [
      place,
      described(kind === 'end' ? 'end' : 'operator', operations),
    ]),
  ).set(WAIT, described('waiting'));
  const awaited = [...loopsOf(flow).keys()].map((place) => bits[vertices[place]!.input]!);
  return { functionsFrom, actions, awaited };
}

/**
 * Whether two charts have the same value on every sequence of vectors that their shifts, taken together, allow. Labels
 * pair up by their text, or by their codes if only one chart is coded.
 */
export function compareCharts(first: Chart, second: Chart): ChartEquivalence {
  let [charts, flows] = [[first, second], [first, second].map(flowOf)];
  if (isCoded(legendOf(first)) !== isCoded(legendOf(second))) {
    charts = charts.map((chart) => codedChart(chart));
    flows = charts.map(flowOf);
  }
  const keyed = ({ label }: LegendEntry) => [labelKey(label), label] as const;
  const labels = new Map(flows.flatMap(({ legend }) => legend.conditions.map(keyed)));
  const keys = [...labels.keys()];
  if (flows.every(({ legend }) => isCoded(legend))) keys.sort(byNaturalOrder);
  const bdd = new Bdd(keys.length);
  const [left, right] = [sideOf(flows[0]!, keys, bdd), sideOf(flows[1]!, keys, bdd)];
  const shifted = new Map<string, number[]>();
  for (const { operation, conditions } of charts.flatMap(({ shifts }) => shifts)) {
    const bits = conditions.map((label) => keys.indexOf(labelKey(label))).filter((bit) => bit >= 0);
    shifted.set(labelKey(operation), [...(shifted.get(labelKey(operation)) ?? []), ...bits]);
  }

  /** The bits that may change during an action. Undefined is all of them. */
  function changedBy({ outcome, operations }: ChartAction): Set<number> | undefined {
    if (outcome === 'waiting') return new Set([...left.awaited, ...right.awaited]);
    const lists = operations.map((label) => shifted.get(labelKey(label)));
    return lists.length && lists.every(Boolean) ? new Set(lists.flatMap((bits) => bits!)) : undefined;
  }
  const freed = (cube: string, bits: Set<number> | undefined) =>
    bdd.cube([...cube].map((value, bit) => (bits?.has(bit) === false ? value : 'X')).join(''));

  /** Two operators, the vectors that newly follow them, and the tick that led there. */
  interface Visit {
    places: [number, number];
    vectors: Condition;
    last?: { visit: Visit; when: Condition; action: ChartAction };
  }
  function parting(visit: Visit, when: Condition, own: ChartAction, other: ChartAction): ChartEquivalence {
    const word = [bdd.example(when)];
    const common: ChartAction[] = [];
    for (let { last } = visit; last; last = last.visit.last) {
      word.unshift(bdd.example(bdd.and(last.when, freed(word[0]!, changedBy(last.action)))));
      common.unshift(last.action);
    }
    const conditions = keys.map((key) => labels.get(key)!);
    return { equivalent: false, conditions, word, common, first: own, second: other };
  }

  const visits: Visit[] = [{ places: [0, 0], vectors: ALWAYS }];
  const seen = new Map([['0,0', ALWAYS]]);
  let meetings = 0;
  for (const visit of visits)
    for (const [to, ownWhen] of left.functionsFrom(visit.places[0]))
      for (const [otherTo, otherWhen] of right.functionsFrom(visit.places[1])) {
        if (++meetings > MAX_MEETINGS) refuse(messages.hardToCompare());
        const when = bdd.and(bdd.and(visit.vectors, ownWhen), otherWhen);
        if (when === NEVER) continue;
        const [{ action, key }, other] = [left.actions.get(to)!, right.actions.get(otherTo)!];
        if (key !== other.key) return parting(visit, when, action, other.action);
        if (action.outcome === 'end') continue;
        const bits = changedBy(action);
        const next = bits
          ? bdd.cover(when).reduce((set, cube) => bdd.or(set, freed(cube, bits)), NEVER)
          : ALWAYS;
        const places: Visit['places'] = to === WAIT ? visit.places : [to, otherTo];
        const old = seen.get(places.join()) ?? NEVER;
        const vectors = bdd.without(next, old);
        if (vectors === NEVER) continue;
        seen.set(places.join(), bdd.or(old, next));
        visits.push({ places, vectors, last: { visit, when, action } });
      }
  return { equivalent: true };
}
