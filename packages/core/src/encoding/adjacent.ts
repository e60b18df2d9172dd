import { codeLength, type Machine } from '../automata/machine.ts';
import { stateNotation, statesNotation } from '../automata/notation.ts';
import type { Message } from '../derivation/message.ts';
import { joined, operator } from '../derivation/notation.ts';
import { edgesOf, linksOf, requireSize, written } from './codes.ts';
import { cubeSearch, distancesFrom, type Graph } from './cube-search.ts';
import { messages } from './messages.ts';

const LIMIT = { states: 512, transitions: Infinity };
const MAX_LENGTH = 30;
/** So many lengths are tried one by one, and then any length. */
const SHORT_LENGTHS = 5;

export type Obstacle =
  | { kind: 'odd-cycle'; cycle: number[] }
  | { kind: 'three-between'; ends: [number, number]; between: number[] }
  /** The two conditions are not sufficient: the whole search may still find nothing. */
  | { kind: 'exhausted' }
  | { kind: 'undecided' };

type AdjacentCoding = Obstacle | { kind: 'codes'; codes: string[]; isShortest: boolean };

/** A shortest one, as it is the easiest to see on the graph. */
function oddCycle(graph: Graph): number[] | undefined {
  let best: number[] | undefined;
  for (let root = 0; root < graph.length && best?.length !== 3; root++) {
    const depths = distancesFrom(graph, root);
    const wayBack = (state: number): number[] =>
      state === root ? [] : [state, ...wayBack(graph[state]!.find((own) => depths[own]! < depths[state]!)!)];
    graph.forEach((neighbours, state) => {
      if (2 * depths[state]! + 1 >= (best?.length ?? Infinity)) return;
      const level = neighbours.find((own) => depths[own] === depths[state]);
      if (level !== undefined) best = [root, ...wayBack(state).reverse(), ...wayBack(level)];
    });
  }
  return best;
}

function threeBetween(graph: Graph): Obstacle | undefined {
  for (const [first, neighbours] of graph.entries()) {
    const ways = new Map<number, number[]>();
    for (const middle of neighbours)
      for (const second of graph[middle]!.filter((state) => state > first)) {
        const between = [...(ways.get(second) ?? []), middle];
        if (between.length === 3) return { kind: 'three-between', ends: [first, second], between };
        ways.set(second, between);
      }
  }
  return undefined;
}

export function adjacentCoding(machine: Machine): AdjacentCoding {
  requireSize(machine, LIMIT);
  const links = linksOf(machine.states.length, edgesOf(machine, 'undirected'));
  const graph = links.map((own) => own.map(({ state }) => state));
  const cycle = oddCycle(graph);
  const obstacle: Obstacle | undefined = cycle ? { kind: 'odd-cycle', cycle } : threeBetween(graph);
  if (obstacle) return obstacle;

  const least = Math.max(codeLength(graph.length), ...graph.map(({ length }) => length));
  const lengths = Array.from({ length: SHORT_LENGTHS }, (_, more) => least + more);
  const search = cubeSearch(graph, machine.initial);
  let needed = least;
  for (const length of [...lengths.filter((own) => own < MAX_LENGTH), MAX_LENGTH]) {
    const found = search(length);
    if (found === 'impossible') return { kind: 'exhausted' };
    if (found === 'too-short') needed = Math.max(needed, length + 1);
    if (typeof found === 'string') continue;
    const used = codeLength(Math.max(...found) + 1);
    return { kind: 'codes', codes: written(found, used), isShortest: used <= needed };
  }
  return { kind: 'undecided' };
}

export function obstacleMessage(machine: Machine, obstacle: Obstacle): Message {
  const named = (state: number) => stateNotation(machine, state);
  switch (obstacle.kind) {
    case 'odd-cycle': {
      const { cycle } = obstacle;
      const states = joined([...cycle, cycle[0]!].map(named), operator('–'));
      return messages.oddCycle({ count: cycle.length, states });
    }
    case 'three-between': {
      const { ends, between } = obstacle;
      const states = statesNotation(machine, between);
      return messages.threeBetween({ first: named(ends[0]), second: named(ends[1]), states });
    }
    case 'exhausted':
      return messages.noAdjacent();
    case 'undecided':
      return messages.undecided({ most: MAX_LENGTH });
  }
}
