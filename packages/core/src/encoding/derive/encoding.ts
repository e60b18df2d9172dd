import { fitsGraph, tableBlock } from '../../automata/derive/tables.ts';
import { codeLength, restricted, type Machine } from '../../automata/machine.ts';
import { nameNotation, stateNotation } from '../../automata/notation.ts';
import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { joined, operator, symbol } from '../../derivation/notation.ts';
import { excerpt } from '../../formats/text.ts';
import { adjacentCoding, obstacleMessage, type Obstacle } from '../adjacent.ts';
import { encodeStates, type Encoding, type EncodingOptions } from '../encode.ts';
import {
  byFallingCount,
  byFrequency,
  entriesOf,
  letterCounts,
  valuesOn,
  withOutputsByFrequency,
} from '../frequency.ts';
import { givenCodes } from '../given.ts';
import { sequentialCoding } from '../sequential.ts';
import { bestWorking } from './best.ts';
import { messages } from './messages.ts';
import { raceFreeWorking } from './race-free.ts';
import { switchingWorking } from './switching.ts';
import { orReason, type Working } from './working.ts';

function frequencyRows(names: readonly string[], counts: readonly number[], codes: readonly string[]) {
  return byFallingCount(counts).map((at) => ({
    cells: [nameNotation(names[at]!), String(counts[at]), codes[at]!],
  }));
}

function letterBlocks(machine: Machine): Block[] {
  const tables = (['output', 'mark'] as const).flatMap((side) => {
    const { letters, bits } = machine[side];
    const counts = letterCounts(machine[side], valuesOn(machine, side));
    if (!counts) return [];
    const rows = frequencyRows(
      letters!.map(({ name }) => name),
      counts,
      byFrequency(counts, bits.length),
    );
    return tableBlock(messages[side](), [messages.letter(), symbol('N'), messages.code()], rows);
  });
  return tables.length ? [say(messages.outputs()), ...tables] : [];
}

/** A graph too large to draw is cut down to the states at fault. */
function obstacleGraph(whole: Machine, obstacle: Obstacle): Block[] {
  if (obstacle.kind !== 'odd-cycle' && obstacle.kind !== 'three-between') return [];
  const arcs =
    obstacle.kind === 'odd-cycle'
      ? obstacle.cycle.map((state, at, cycle) => [cycle.at(at - 1)!, state] as const)
      : obstacle.ends.flatMap((end) => obstacle.between.map((state) => [end, state] as const));
  const states = [...new Set(arcs.flat())];
  const inner = whole.transitions.filter(({ to }) => to !== null && states.includes(to));
  const initial = states.includes(whole.initial) ? whole.initial : states[0]!;
  const machine = fitsGraph(whole) ? whole : restricted({ ...whole, initial, transitions: inner }, states);
  const place = (state: number) => (machine === whole ? state : states.indexOf(state));
  const marked = {
    states: states.map(place),
    arcs: arcs.map(([a, b]): [number, number] => [place(a), place(b)]),
  };
  return fitsGraph(machine) ? [{ kind: 'graph', caption: messages.obstacle(), machine, marked }] : [];
}

const WORKINGS: Record<Encoding, (machine: Machine, options: EncodingOptions) => Working> = {
  given(machine, { given = {} }) {
    const { codes, spare } = givenCodes(machine, given);
    const unused = spare.length
      ? [say(messages.spare({ states: excerpt(spare.join(', ')) }), 'warning')]
      : [];
    return { codes, blocks: [say(messages.given()), ...unused] };
  },
  binary: (machine) => ({ ...encodeStates(machine, 'binary'), blocks: [say(messages.binary())] }),
  frequency(machine) {
    const { codes } = encodeStates(machine, 'frequency');
    const rows = frequencyRows(
      machine.states.map(({ name }) => name),
      entriesOf(machine),
      codes,
    );
    const table = tableBlock(messages.byEntries(), [messages.state(), symbol('N'), messages.code()], rows);
    return { codes, blocks: [say(messages.frequency()), table] };
  },
  switching: switchingWorking,
  adjacent(machine) {
    const found = adjacentCoding(machine);
    const idea = say(messages.adjacent());
    return found.kind === 'codes'
      ? {
          codes: found.codes,
          blocks: [idea, say(messages[found.isShortest ? 'shortest' : 'maybeShorter']())],
        }
      : { blocks: [idea, say(obstacleMessage(machine, found), 'warning'), ...obstacleGraph(machine, found)] };
  },
  'one-hot': (machine) => ({ ...encodeStates(machine, 'one-hot'), blocks: [say(messages.oneHot())] }),
  'race-free': raceFreeWorking,
  sequential(machine) {
    const { chains, codes } = sequentialCoding(machine);
    const rows = chains.map((chain) => ({
      cells: [
        joined(
          chain.map((state) => stateNotation(machine, state)),
          operator('→'),
        ),
        [...new Set([codes[chain[0]!], codes[chain.at(-1)!]])].join('…'),
      ],
    }));
    const moving = machine.transitions.filter(({ from, to }) => to !== null && to !== from);
    const number = (state: number) => parseInt(codes[state]!, 2);
    const counted = moving.filter(
      ({ from, to }) => number(to!) === (number(from) + 1) % 2 ** codes[0]!.length,
    ).length;
    const blocks = [
      say(messages.sequential()),
      tableBlock(messages.chains(), [messages.chain(), messages.code()], rows),
      say(messages.counted({ counted, loaded: moving.length - counted })),
    ];
    return { codes, blocks };
  },
  // Only these codes depend on those of the output letters.
  best: (machine, { outputsByFrequency }) =>
    bestWorking(outputsByFrequency ? withOutputsByFrequency(machine) : machine),
};

function codeBlocks(machine: Machine, codes: string[]): Block[] {
  const rows = codes.map((code, state) => ({ cells: [stateNotation(machine, state), code] }));
  const figures = { states: codes.length, bits: codes[0]!.length, least: codeLength(codes.length) };
  return [
    tableBlock(messages.codes(), [messages.state(), messages.code()], rows),
    ...(fitsGraph(machine) ? [{ kind: 'graph' as const, caption: messages.graph(), machine, codes }] : []),
    say(messages.result(figures), 'result'),
  ];
}

/** Where `encodeStates` would refuse, this shows the reason. */
export function deriveEncoding(machine: Machine, encoding: Encoding, options: EncodingOptions = {}): Section {
  const states = orReason(() => {
    const { blocks, codes, remarks = [] } = WORKINGS[encoding](machine, options);
    return [...blocks, ...(codes ? codeBlocks(machine, codes) : []), ...remarks];
  });
  const letters = options.outputsByFrequency ? letterBlocks(machine) : [];
  return { id: 'encoding', title: messages.title(), blocks: [...states, ...letters] };
}
