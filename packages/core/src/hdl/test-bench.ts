import type { Logic, VectorTest } from '../diagram/index.ts';
import type { Bench } from './bench.ts';
import { Design, textOf, type HdlOptions, type Outline } from './design.ts';
import type { HdlLanguage } from './identifiers.ts';
import { generatedSequence, savedSequence, type Sequence } from './vectors.ts';
import { verilogBench } from './verilog-bench.ts';
import { vhdlBench } from './vhdl-bench.ts';

const PLAIN_STEP = 10;
const WRITERS = { verilog: verilogBench, vhdl: vhdlBench };

/**
 * A self-checking bench, `NAME_tb`, for the design of the same `name`. With no saved rows it checks the design
 * against `Simulation`. Throws `InputError` if a test does not fit the circuit.
 */
export function writeTestBench(
  logic: Logic,
  tests: readonly VectorTest[],
  options: HdlOptions & { language: HdlLanguage },
): string {
  const design = new Design(logic, options, options.language);
  const saved = tests.filter(({ rows }) => rows.length).map((test) => savedSequence(logic, test));
  const clocks = new Set(design.timing ? [] : logic.flipFlops.map(({ clock }) => clock));

  return benchText(design, options.language, {
    sequences: saved.length ? saved : [generatedSequence(logic)],
    step: design.timing?.step,
    late: logic.inputs.flatMap(({ bits }) => bits.map((bit) => +clocks.has(bit))).join(''),
  });
}

/** The bench of any design with these ports. */
export function benchText(
  design: Outline,
  language: HdlLanguage,
  { sequences, late, step = PLAIN_STEP }: { sequences: Sequence[]; late: string; step?: number },
): string {
  const [inputs, outputs] = (['input', 'output'] as const).map((direction) => {
    const ports = design.ports.filter((port) => port.direction === direction);
    const width = ports.reduce((sum, { bits }) => sum + bits.length, 0);
    let low = width;
    const connections = ports.map(({ identifier: port, bits }) => ({
      port,
      vector: `${direction}s`,
      high: low - 1,
      low: (low -= bits.length),
    }));
    const names = ports.map(
      ({ identifier, bits }) => identifier + (bits.length > 1 ? ` (${bits.length} bits)` : ''),
    );
    return { width, connections, legend: `The ${direction}s, from the left: ${names.join(', ') || 'none'}.` };
  });

  // Neither language has an empty vector, so a circuit with no inputs or no outputs gets a spare bit.
  const bench: Bench = {
    design,
    sequences: sequences.map(({ name, rows }) => ({
      name,
      rows: rows.map((row) => ({
        levels: row.levels || '0',
        pulses: row.pulses || '0',
        expected: row.expected || 'X',
      })),
    })),
    step,
    late: late || '0',
    outputCount: outputs!.width || 1,
    connections: [...inputs!.connections, ...outputs!.connections],
    legend: [
      'A row has its number, the inputs, those of them to pulse, and the expected outputs (X is any value).',
      inputs!.legend,
      outputs!.legend,
    ],
  };
  return textOf(WRITERS[language](bench));
}
