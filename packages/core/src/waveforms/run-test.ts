import type { WaveformBlock } from '../derivation/blocks.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import type { Logic } from '../diagram/logic.ts';
import { Simulation } from '../diagram/simulation.ts';
import { bindTest, type BoundColumn } from './bind.ts';
import { ANY, PULSE, type Vectors } from './cells.ts';
import { messages } from './messages.ts';
import { sampleOf, waveformOf, type Sample } from './record.ts';

interface OutputCheck {
  name: string;
  /** Null if any value will do. */
  expected: number | null;
  /** Null if it is unknown. */
  actual: number | null;
  passed: boolean;
}

export interface RowResult {
  passed: boolean;
  /** One for each column that is an output, in their order. */
  outputs: OutputCheck[];
}

export interface TestRun {
  passed: boolean;
  /** The number of rows that failed. */
  failed: number;
  /** Empty if the test does not fit the circuit. */
  rows: RowResult[];
  /** One step for a row, or three if it has a pulse. Outputs that failed are marked. */
  waveform: WaveformBlock;
  diagnostics: Diagnostic[];
}

/** Sets a row's inputs all at once, then gives its pulses. `onStep` is called each time that the circuit has settled. */
export function applyRow(
  simulation: Simulation,
  columns: readonly BoundColumn[],
  cells: readonly string[],
  onStep: () => void,
): void {
  const pulsed = columns.filter((_, at) => cells[at] === PULSE).flatMap(({ bits }) => bits);
  columns.forEach(({ role, bits }, at) => {
    if (role === 'input') simulation.setBus(bits, Number(cells[at]) || 0);
  });
  for (const level of pulsed.length ? ([0, 1, 0] as const) : ([0] as const)) {
    for (const bit of pulsed) simulation.set(bit, level);
    simulation.settle();
    onStep();
  }
}

/** Runs the rows in order from power-up, with all inputs at 0 before the first. */
export function runVectorTest(logic: Logic, test: Vectors): TestRun {
  const { columns, diagnostics } = bindTest(logic, test);
  if (diagnostics.length)
    return { passed: false, failed: 0, rows: [], waveform: waveformOf(logic, []), diagnostics };

  const simulation = new Simulation(logic);
  const samples: Sample[] = [];
  const wrongParts = new Set<string>();
  const rows = test.rows.map((cells, at): RowResult => {
    applyRow(simulation, columns, cells, () => {
      samples.push(sampleOf(logic, simulation));
      const oscillation = !diagnostics.length && simulation.oscillation;
      if (oscillation)
        diagnostics.push({
          ...oscillation,
          message: messages.inRow({ row: at + 1, problem: oscillation.message }),
        });
    });
    const outputs = columns.flatMap(({ name, role, bits, part }, place) => {
      if (role === 'input') return [];
      const expected = cells[place] === ANY ? null : Number(cells[place]);
      const actual = simulation.readBus(bits) ?? null;
      const passed = expected === null || expected === actual;
      if (!passed) wrongParts.add(part);
      return { name, expected, actual, passed };
    });
    return { passed: outputs.every(({ passed }) => passed), outputs };
  });

  if (rows.length && rows.every(({ outputs }) => outputs.every(({ expected }) => expected === null)))
    diagnostics.push({ severity: 'warning', message: messages.checksNothing() });
  const waveform = waveformOf(logic, samples);
  logic.outputs.forEach(({ part }, at) => {
    if (wrongParts.has(part)) waveform.signals[logic.inputs.length + at]!.marked = true;
  });
  const failed = rows.filter(({ passed }) => !passed).length;
  return { passed: !failed, failed, rows, waveform, diagnostics };
}
