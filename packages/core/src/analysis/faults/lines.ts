import { INVERTING, type GateType, type Netlist, type Signal } from '../../circuit/circuit.ts';

const SOURCE = 0;
export const AND = 1;
export const OR = 2;
export const XOR = 3;

const BASES: Record<GateType, number> = {
  and: AND,
  nand: AND,
  buf: AND,
  not: AND,
  or: OR,
  nor: OR,
  xor: XOR,
  xnor: XOR,
};

/**
 * A combinational circuit as numbered nodes, each after what it reads: the inputs first. An inverted input
 * is an inverter here, and a constant is a gate with no inputs.
 */
export class Lines {
  readonly inputCount: number;
  readonly signals: Signal[];
  readonly types: (GateType | undefined)[];
  readonly bases: Uint8Array;
  readonly inverts: Uint8Array;
  readonly fanins: number[][];
  /** Once for each pin that reads the node. */
  readonly readers: number[][];
  readonly isOutput: Uint8Array;
  readonly levels: Int32Array;

  constructor({ inputs, gates, outputs }: Netlist) {
    const read = new Set([...gates.flatMap((gate) => gate.inputs), ...outputs.map(({ signal }) => signal)]);
    const implied: { id: Signal; type: GateType; inputs: Signal[] }[] = [
      { id: '0', type: 'or', inputs: [] },
      { id: '1', type: 'and', inputs: [] },
      ...inputs.map((input) => ({ id: `!${input}`, type: 'not' as const, inputs: [input] })),
    ];
    const all = [...implied.filter(({ id }) => read.has(id)), ...gates];
    this.inputCount = inputs.length;
    this.signals = [...inputs, ...all.map(({ id }) => id)];
    const nodes = new Map(this.signals.map((signal, node) => [signal, node]));
    this.types = [...inputs.map(() => undefined), ...all.map(({ type }) => type)];
    this.fanins = [
      ...inputs.map(() => []),
      ...all.map((gate) => gate.inputs.map((input) => nodes.get(input)!)),
    ];
    this.bases = Uint8Array.from(this.types, (type) => (type ? BASES[type] : SOURCE));
    this.inverts = Uint8Array.from(this.types, (type) => Number(type && INVERTING.includes(type)));
    this.readers = this.signals.map(() => []);
    this.levels = new Int32Array(this.size);
    this.fanins.forEach((own, node) => {
      for (const fanin of own) {
        this.readers[fanin]!.push(node);
        this.levels[node] = Math.max(this.levels[node]!, this.levels[fanin]! + 1);
      }
    });
    this.isOutput = new Uint8Array(this.size);
    for (const { signal } of outputs) this.isOutput[nodes.get(signal)!] = 1;
  }

  get size(): number {
    return this.signals.length;
  }
}

export const STEM = -1;

/** One input pin of a node, or with `STEM` its output, stuck at a value. */
export interface LineFault {
  node: number;
  pin: number;
  value: 0 | 1;
}

/** The node whose value a fault overrides. */
export const driverOf = ({ fanins }: Lines, { node, pin }: LineFault): number =>
  pin === STEM ? node : fanins[node]![pin]!;

/** One fault for each equivalence class, on stems and fan-out branches: the one nearest to the outputs. */
export function collapsedFaults(lines: Lines): LineFault[] {
  const faults: LineFault[] = [];
  lines.fanins.forEach((own, node) => {
    const loads = lines.readers[node]!.length;
    for (const value of [0, 1] as const) {
      // With one reader, the stem and that reader's pin are the same line.
      if (loads !== 1 || lines.isOutput[node]) faults.push({ node, pin: STEM, value });
      const base = lines.bases[node];
      const isOutputFault = own.length === 1 || base === (value ? OR : AND);
      if (!isOutputFault) own.forEach((_, pin) => faults.push({ node, pin, value }));
    }
  });
  return faults;
}

/** Nodes that wait to be evaluated, handed out level by level, so that each is evaluated once. */
export class Agenda {
  private readonly heads: Int32Array;
  /** 0 while a node is not waiting, and otherwise 2 more than the next one of its level. */
  private readonly links: Int32Array;
  private readonly lines: Lines;
  private lowest = 0;
  private count = 0;

  constructor(lines: Lines) {
    this.lines = lines;
    this.heads = new Int32Array(lines.size + 1).fill(-1);
    this.links = new Int32Array(lines.size);
  }

  addReadersOf(node: number): void {
    const readers = this.lines.readers[node]!;
    for (let at = 0; at < readers.length; at++) {
      const reader = readers[at]!;
      if (this.links[reader] !== 0) continue;
      const level = this.lines.levels[reader]!;
      this.links[reader] = this.heads[level]! + 2;
      this.heads[level] = reader;
      if (this.count++ === 0 || level < this.lowest) this.lowest = level;
    }
  }

  /** The next node, or -1. */
  take(): number {
    if (this.count === 0) return -1;
    while (this.heads[this.lowest]! < 0) this.lowest++;
    const node = this.heads[this.lowest]!;
    this.heads[this.lowest] = this.links[node]! - 2;
    this.links[node] = 0;
    this.count--;
    return node;
  }
}
