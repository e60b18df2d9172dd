import {
  NO_CHANNEL,
  type Machine,
  type Model,
  type Path,
  type PathTable,
  type Transition,
} from '../automata/machine.ts';
import { InputError } from '../derivation/diagnostic.ts';
import type { Chart, ChartMark } from './chart.ts';
import { decisionsOf, waysFrom, type Branch, type Decision, type Ending } from './decisions.ts';
import { flowOf } from './flow.ts';
import { dependencesIn } from './independence.ts';
import { mealyStates, mooreStates, type MarkingOptions } from './states.ts';

/** Reconverging conditions double the paths at each step, and past this many only the table with nodes is made. */
export const MAX_FLAT_PATHS = 5000;

interface Marking {
  /** After the remedy. */
  model: Model;
  /** Absent if the paths are too many. */
  machine?: Machine;
  withNodes: PathTable;
  /** Of the states. */
  marks: ChartMark[];
  nodeMarks: ChartMark[];
  /** The inputs that must be held in flip-flops for the length of a tick. */
  latched?: string[];
}

function statesOf(chart: Chart, options: MarkingOptions) {
  const { waiting = 'stay', remedy } = options;
  const flow = flowOf(chart);
  const dependences = options.model === 'mealy' && remedy ? dependencesIn(flow) : [];
  const model = remedy === 'moore' && dependences.length ? 'moore' : options.model;
  const plan =
    model === 'moore'
      ? mooreStates(flow, waiting)
      : mealyStates(flow, remedy === 'states' ? dependences : []);
  // Some formats would not tell the state a1 from the operator A1.
  const stem = flow.outputs.some((code) => code.startsWith('A')) ? 's' : 'a';
  const states = plan.states.map(({ mark }, state) => ({ name: stem + (state + 1), mark }));
  const marks = plan.states.flatMap(({ sites }, state) =>
    sites.map((site): ChartMark => ({ ...site, name: states[state]!.name })),
  );
  const unstable = new Set(remedy === 'latch' ? dependences.map(({ condition }) => condition) : []);
  return { flow, model, plan, states, marks, latched: flow.inputs.filter((code) => unstable.has(code)) };
}

/** The automaton of a chart. It is whole: in a wait it keeps its state, and Mealy's gives no output. */
export function markChart(chart: Chart, options: MarkingOptions): Marking {
  const { flow, model, plan, states, marks, latched } = statesOf(chart, options);
  const isMoore = model === 'moore';
  const width = flow.inputs.length;
  const issued = { bits: flow.outputs };
  const frame = {
    input: { bits: flow.inputs },
    output: isMoore ? NO_CHANNEL : issued,
    mark: isMoore ? issued : NO_CHANNEL,
    states,
    initial: 0,
  };
  const silence = '0'.repeat(frame.output.bits.length);
  const sources = plan.states.map(({ source }) => source);
  const { roots, order } = decisionsOf(flow, sources, isMoore && options.waiting === 'empty');
  const arrival = <Stay>(root: Branch, ending: Ending, stay: Stay) =>
    ending.kind === 'wait' ? { to: stay, output: silence } : plan.arrive(ending, root === ending);

  function flatMachine(): Machine | undefined {
    const transitions: Transition[] = [];
    for (const [from, root] of roots.entries()) {
      for (const { when, to } of waysFrom(root, width, { most: MAX_FLAT_PATHS - transitions.length }))
        transitions.push({ from, when, ...arrival(root, to as Ending, from) });
      if (transitions.length > MAX_FLAT_PATHS) return undefined;
    }
    return { ...frame, transitions: transitions.sort((a, b) => a.from - b.from || a.to! - b.to!) };
  }

  // A node that only contradictory paths lead to is never entered, and so is left out.
  const fromStates = roots.map((root) => waysFrom(root, width, { stopsAt: ({ entries }) => entries > 1 }));
  const entered = new Set(fromStates.flat().map(({ to }) => to));
  const nodes: Decision[] = [];
  const fromNodes = order.flatMap((node) => {
    if (!entered.has(node)) return [];
    const ways = waysFrom(node, width, { stopsAt: (own) => own !== node && own.entries > 1 });
    for (const { to } of ways) entered.add(to);
    nodes.push(node);
    return [ways];
  });
  const origins = [...roots, ...nodes];
  const nodePlaces = new Map(nodes.map((node, at) => [node, states.length + at]));
  const paths = [...fromStates, ...fromNodes].flatMap((ways, from) =>
    ways.map(({ when, to }): Path => {
      if (to.kind === 'decision') return { from, when, to: nodePlaces.get(to)!, output: silence };
      return { from, when, ...arrival(origins[from]!, to, from < states.length ? from : ('stay' as const)) };
    }),
  );
  const nodeMarks = nodes.map(({ place }, at): ChartMark => ({
    vertex: flow.vertices[place]!.id,
    name: `N${at + 1}`,
    at: 'entrance',
    isNode: true,
  }));

  const machine = flatMachine();
  return {
    model,
    ...(machine && { machine }),
    withNodes: { ...frame, nodes: nodeMarks.map(({ name }) => name), paths },
    marks,
    nodeMarks,
    ...(latched.length > 0 && { latched }),
  };
}

/** What to draw on a chart, and nothing while it is not valid. */
export function marksOf(chart: Chart, options: MarkingOptions & { nodes?: boolean }): ChartMark[] {
  try {
    if (!options.nodes) return statesOf(chart, options).marks;
    const { marks, nodeMarks } = markChart(chart, options);
    return [...marks, ...nodeMarks];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
