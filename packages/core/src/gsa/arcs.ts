import type { Chart, Exit, Vertex } from './chart.ts';

/** Each exit of a vertex, with the id that it leads to. */
export function exitsOf(vertex: Vertex): [Exit, string | undefined][] {
  if (vertex.kind === 'end') return [];
  if (vertex.kind !== 'condition') return [['next', vertex.next]];
  return [
    ['one', vertex.one],
    ['zero', vertex.zero],
  ];
}

export const verticesById = ({ vertices }: Chart): Map<string | undefined, Vertex> =>
  new Map(vertices.map((vertex) => [vertex.id, vertex]));

/** All that `first` leads to, itself included. */
export function closure<Item>(first: Iterable<Item>, after: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(first);
  for (const item of reached) for (const next of after(item)) reached.add(next);
  return reached;
}

/**
 * The order in which a chart is read: a branch before the place where it rejoins, the exit `first` before the
 * other, then whatever the start does not reach, and the end last. Moving a vertex never changes it.
 */
export function readingOrder(chart: Chart, first: 'one' | 'zero' = 'one'): Vertex[] {
  const byId = verticesById(chart);
  const seen = new Set<Vertex>();
  const finished: Vertex[] = [];
  const stack: { vertex: Vertex; exits: ReturnType<typeof exitsOf> }[] = [];
  const enter = (vertex: Vertex | undefined) => {
    if (vertex && seen.size < seen.add(vertex).size) stack.push({ vertex, exits: exitsOf(vertex) });
  };
  enter(chart.vertices.find(({ kind }) => kind === 'start'));
  while (stack.length) {
    const exit = stack.at(-1)!.exits[first === 'one' ? 'pop' : 'shift']();
    if (exit) enter(byId.get(exit[1]));
    else finished.push(stack.pop()!.vertex);
  }
  const all = [...finished.reverse(), ...chart.vertices.filter((vertex) => !seen.has(vertex))];
  return [...all.filter(({ kind }) => kind !== 'end'), ...all.filter(({ kind }) => kind === 'end')];
}

/** As the textbook numbers things: the operators that finish the algorithm come after all the others. */
export function numberingOrder(chart: Chart, first: 'one' | 'zero'): Vertex[] {
  const byId = verticesById(chart);
  const finishes = (vertex: Vertex) =>
    Number(vertex.kind === 'operator' && byId.get(vertex.next)?.kind === 'end');
  return readingOrder(chart, first).sort((a, b) => finishes(a) - finishes(b));
}
