import type { Gate, Netlist, Signal } from '../../circuit/circuit.ts';
import type { Basis, Target } from '../../circuit/target.ts';
import { gatePrefix } from '../../circuit/names.ts';
import { GATE_TYPES, TRUE, type Graph } from './graph.ts';

export interface Pins {
  inputs: readonly string[];
  outputs: readonly { name: string }[];
}

export function inverterOf(basis: Basis, id: string, signal: Signal): Gate {
  if (basis === 'nand' || basis === 'nor') return { id, type: basis, inputs: [signal, signal] };
  return basis === 'zhegalkin'
    ? { id, type: 'xor', inputs: [signal, '1'] }
    : { id, type: 'not', inputs: [signal] };
}

/**
 * The fewest inverters that let a gate feed `straight` gates as it is and `inverted` gates inverted, when
 * nothing may drive more than `fanOut`. Two inverters in a row are a buffer.
 */
export function inverterCount(straight: number, inverted: number, fanOut: number): number {
  for (let buffers = 0; ; buffers++) {
    const inverters = Math.ceil((inverted + buffers) / fanOut);
    if (straight + inverters <= fanOut * (1 + buffers)) return inverters + buffers;
  }
}

const constantsLast = (literals: number[]) =>
  literals.toSorted((a, b) => Number(a <= TRUE) - Number(b <= TRUE));

/** Writes out the implied inverters, and the buffers that a limit on fan-out needs. */
export function netlistOf(
  graph: Graph,
  pins: Pins,
  { basis, singlePhase, fanOut = Infinity }: Target,
): Netlist {
  const prefix = gatePrefix([...pins.inputs, ...pins.outputs.map(({ name }) => name)]);
  const gates: Gate[] = [];
  const nextId = () => prefix + (gates.length + 1);
  /** By literal: how many gates have yet to read it, and its drivers with the loads that they can still take. */
  const waiting = new Int32Array(2 * (1 + graph.inputCount + graph.gates.length));
  const drivers = Array.from(waiting, () => [] as { signal: Signal; room: number }[]);
  for (const { fanins } of graph.gates) for (const fanin of new Set(fanins)) waiting[fanin]!++;
  ['0', ...pins.inputs].forEach((name, node) => {
    drivers[2 * node]!.push({ signal: name, room: Infinity });
    if (!node || !singlePhase)
      drivers[2 * node + 1]!.push({ signal: node ? `!${name}` : '1', room: Infinity });
  });
  const roomOf = (literal: number) => drivers[literal]!.reduce((sum, { room }) => sum + room, 0);

  function load(literal: number): Signal {
    const driver = drivers[literal]!.find(({ room }) => room > 0)!;
    driver.room--;
    return driver.signal;
  }

  function addInverter(literal: number): void {
    const id = nextId();
    gates.push(inverterOf(basis, id, load(literal ^ 1)));
    drivers[literal]!.push({ signal: id, room: fanOut });
  }

  /** Makes room for all readers of a node in both phases, before any of them takes its place. */
  function supply(literal: number): void {
    const short = (one: number) =>
      roomOf(one) < waiting[one]! || (!drivers[one]!.length && graph.outputs.includes(one));
    while (literal > TRUE && (short(literal) || short(literal ^ 1))) {
      const needy = short(literal ^ 1) ? literal ^ 1 : literal;
      addInverter(roomOf(needy ^ 1) ? needy : needy ^ 1);
    }
  }

  for (let node = 1; node <= graph.inputCount; node++) supply(2 * node);
  graph.gates.forEach(({ kind, fanins }, index) => {
    const signals = new Map([...new Set(fanins)].map((fanin) => [fanin, load(fanin)]));
    const literal = 2 * (1 + graph.inputCount + index);
    const id = nextId();
    gates.push({
      id,
      type: GATE_TYPES[kind]!,
      inputs: constantsLast(fanins).map((fanin) => signals.get(fanin)!),
    });
    drivers[literal]!.push({ signal: id, room: fanOut });
    supply(literal);
  });
  const outputs = pins.outputs.map(({ name }, index) => ({
    name,
    signal: drivers[graph.outputs[index]!]![0]!.signal,
  }));
  return { inputs: [...pins.inputs], outputs, gates, flipFlops: [] };
}
