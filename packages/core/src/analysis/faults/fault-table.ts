import { vectorOf } from '../../boolean/specification.ts';
import type { Netlist } from '../../circuit/circuit.ts';
import { Budget } from '../../search/budget.ts';
import { solveCovering } from '../../two-level/covering/solve.ts';
import { petrickProducts } from '../../two-level/petrick.ts';
import { tableOfCircuit } from '../structure.ts';
import { FaultSimulator } from './fault-simulator.ts';
import { describeFault, type Fault } from './generate.ts';
import { Lines, STEM, type LineFault } from './lines.ts';

export const FAULT_TABLE_LIMITS = { inputs: 8, faults: 300, outputs: 30 };
const COVERING_STEPS = 20_000_000;
const MAX_LISTED_INPUTS = 5;
const MAX_PRODUCTS = 200;

/** Faults that no vector tells apart. */
interface FaultClass {
  faults: Fault[];
  /** For each row, the outputs as a number, the first output in the top bit. */
  responses: number[];
}

export interface FaultTable {
  /** Every input vector, by row. */
  vectors: string[];
  /** The responses of the sound circuit. */
  sound: number[];
  classes: FaultClass[];
  /** They change no output on any vector. */
  redundant: Fault[];
}

export interface TableTest {
  /** None of them can be left out. */
  rows: number[];
  /** No shorter test exists. */
  proven: boolean;
}

/** Both faults of every stem and every fan-out branch. */
function allFaults(lines: Lines, { gates }: Netlist): LineFault[] {
  const firstGate = lines.size - gates.length;
  return lines.fanins.flatMap((fanins, node) => {
    const branches = fanins.flatMap((fanin, pin) =>
      node >= firstGate && lines.readers[fanin]!.length + lines.isOutput[fanin]! > 1 ? pin : [],
    );
    return [STEM, ...branches].flatMap((pin) => ([0, 1] as const).map((value) => ({ node, pin, value })));
  });
}

export function fitsFaultTable(circuit: Netlist): boolean {
  const { inputs, faults, outputs } = FAULT_TABLE_LIMITS;
  return (
    circuit.inputs.length <= inputs &&
    circuit.outputs.length <= outputs &&
    allFaults(new Lines(circuit), circuit).length <= faults
  );
}

/** What the circuit does under each single stuck-at fault. Undefined past `FAULT_TABLE_LIMITS`. */
export function faultTableOf(circuit: Netlist): FaultTable | undefined {
  if (!fitsFaultTable(circuit)) return undefined;
  const lines = new Lines(circuit);
  const faults = allFaults(lines, circuit);
  const { inputs, outputs } = tableOfCircuit(circuit);
  const vectors = Array.from({ length: 2 ** inputs.length }, (_, row) => vectorOf(row, inputs.length));
  const sound = vectors.map((_, row) =>
    outputs.reduce((word, { table }) => 2 * word + Number(table[row]), 0),
  );
  const outputBits = lines.signals.map((signal) =>
    circuit.outputs.reduce((word, output) => 2 * word + Number(output.signal === signal), 0),
  );
  const responses = faults.map(() => [...sound]);
  const simulator = new FaultSimulator(lines);
  for (let first = 0; first < vectors.length; first += 32) {
    simulator.load(vectors.slice(first, first + 32));
    faults.forEach((fault, place) =>
      simulator.detections(fault, (node, wrong) => {
        for (let bit = 0; bit < 32; bit++)
          if ((wrong >> bit) & 1) responses[place]![first + bit]! ^= outputBits[node]!;
      }),
    );
  }
  const classes = new Map<string, FaultClass>([[sound.join(), { faults: [], responses: sound }]]);
  responses.forEach((own, place) => {
    const key = own.join();
    if (!classes.has(key)) classes.set(key, { faults: [], responses: own });
    classes.get(key)!.faults.push(describeFault(lines, faults[place]!));
  });
  const [unseen, ...seen] = classes.values();
  return { vectors, sound, classes: seen, redundant: unseen!.faults };
}

const differences = (first: readonly number[], second: readonly number[]): number[] =>
  [...first.keys()].filter((row) => first[row] !== second[row]);

const checkingDemands = ({ sound, classes }: FaultTable): number[][] =>
  classes.map(({ responses }) => differences(sound, responses));

function shortestTest(demands: number[][], { vectors }: FaultTable): TableTest {
  const { items, proven } = solveCovering(
    { demands, costs: vectors.map(() => 1) },
    new Budget(COVERING_STEPS),
  );
  const rows = new Set(items);
  // A search that ran out of steps may have left a needless vector.
  for (const row of proven ? [] : items) {
    rows.delete(row);
    if (!demands.every((demand) => demand.some((other) => rows.has(other)))) rows.add(row);
  }
  return { rows: [...rows].sort((a, b) => a - b), proven };
}

/** It tells every faulty circuit from the sound one. */
export const checkingTest = (table: FaultTable): TableTest => shortestTest(checkingDemands(table), table);

/** It also tells every two classes of faults apart. */
export function diagnosticTest(table: FaultTable): TableTest {
  const pairs = table.classes.flatMap(({ responses }, place) =>
    table.classes.slice(0, place).map((other) => differences(responses, other.responses)),
  );
  return shortestTest([...checkingDemands(table), ...pairs], table);
}

/** Every irredundant checking test, shortest first, by Petrick's method. Undefined where they are too many. */
export const irredundantCheckingTests = (table: FaultTable): number[][] | undefined =>
  table.vectors.length > 2 ** MAX_LISTED_INPUTS
    ? undefined
    : petrickProducts(checkingDemands(table), MAX_PRODUCTS);
