import type { Model } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import type { ChartMark } from './chart.ts';
import type { Ending } from './decisions.ts';
import { placesOf, type Flow } from './flow.ts';
import type { Dependence } from './independence.ts';
import { loopsOf } from './loops.ts';

/** A Moore automaton that waits stays in its state and repeats its outputs, or goes to a state with none. */
export const WAITINGS = ['stay', 'empty'] as const;
type Waiting = (typeof WAITINGS)[number];

/** What is done where Mealy's independence condition fails. */
export const REMEDIES = ['latch', 'states', 'moore'] as const;
export type Remedy = (typeof REMEDIES)[number];

export interface MarkingOptions {
  model: Model;
  waiting?: Waiting;
  remedy?: Remedy;
}

/** The states that a marking puts on a chart. Vertices are given by their places. */
interface StatePlan {
  /** `source` is the vertex where the state's transitions begin. */
  states: { source: number; mark: Cube; sites: Pick<ChartMark, 'vertex' | 'at'>[] }[];
  /** The transition that ends so. `isDirect` says that it passed no condition. */
  arrive(ending: Exclude<Ending, { kind: 'wait' }>, isDirect: boolean): { to: number; output: Cube };
}

const byRank =
  ({ vertices }: Flow) =>
  (a: number, b: number) =>
    vertices[a]!.rank - vertices[b]!.rank;

/** Each of the operators in `dependences` is issued from a state of its own entrance, on no condition. */
export function mealyStates(flow: Flow, dependences: readonly Dependence[]): StatePlan {
  const { vertices } = flow;
  const [first, end] = [vertices[0]!.exits[0]!, vertices.length - 1];
  const delayed = new Set(dependences.map(({ parts }) => parts[0]));
  const marked = placesOf(flow, 'operator').flatMap((place) => {
    const { id, exits } = vertices[place]!;
    return delayed.has(id) ? [place, ...exits] : exits;
  });
  const others = [...new Set(marked)].filter((place) => place !== first && place !== end);
  const sources = [first, ...others.sort(byRank(flow))];
  const stateAt = new Map(sources.map((place, state) => [place, state])).set(end, 0);
  return {
    states: sources.map((source, state) => ({
      source,
      mark: '',
      sites: [...new Set(state ? [source] : [source, end])].map((place) => ({
        vertex: vertices[place]!.id,
        at: 'entrance',
      })),
    })),
    arrive({ place }, isDirect) {
      const { id, exits, output } = vertices[place]!;
      if (place === end || (delayed.has(id) && !isDirect))
        return { to: stateAt.get(place)!, output: vertices[end]!.output };
      return { to: stateAt.get(exits[0]!)!, output };
    },
  };
}

export function mooreStates(flow: Flow, waiting: Waiting): StatePlan {
  const { vertices } = flow;
  const end = vertices.length - 1;
  const issuing = [0, ...placesOf(flow, 'operator')];
  const heads =
    waiting === 'empty' ? [...loopsOf(flow)].filter(([place, loop]) => loop.heads.has(place)) : [];
  // The start, or an empty operator, just before a wait is the state with no output that the wait needs.
  const idleBefore = new Map(
    issuing
      .toReversed()
      .flatMap((place) => (vertices[place]!.operations.length ? [] : [[vertices[place]!.exits[0]!, place]])),
  );
  const added = heads.flatMap(([place]) => (idleBefore.has(place) ? [] : place));
  const places = [...issuing, ...added].sort(byRank(flow));
  const stateAt = new Map(places.map((place, state) => [place, state])).set(end, 0);
  return {
    states: places.map((place) => {
      const { id, kind, exits, output: mark } = vertices[place]!;
      if (kind === 'condition') return { source: place, mark, sites: [{ vertex: id, at: 'entrance' }] };
      const ids = place ? [id] : [id, vertices[end]!.id];
      return { source: exits[0]!, mark, sites: ids.map((vertex) => ({ vertex, at: 'vertex' })) };
    }),
    arrive: ({ kind, place }) => ({
      to: stateAt.get(kind === 'head' ? (idleBefore.get(place) ?? place) : place)!,
      output: '',
    }),
  };
}
