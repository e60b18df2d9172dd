import {
  compareDesigns,
  deriveAnalysis,
  generateTest,
  ternaryLevels,
  type AnalysisOptions,
  type DesignComparison,
} from '@sintez/core/analysis';
import type { Circuit } from '@sintez/core/circuit';
import { InputError, type Derivation, type Message } from '@sintez/core/derivation';
import { combinationalCircuit, elaborate, type Diagram, type Library } from '@sintez/core/diagram';
import { readFunctionSource } from '@sintez/core/formats';
import { writeVectors } from '@sintez/core/waveforms';
import { answerTasks } from '../../live/answer-tasks.ts';

export type OtherDesign = { source: string } | { id: string; diagram: Diagram; library: Library };

export type Task = { circuit: Circuit } & (
  | { kind: 'derive'; options: AnalysisOptions }
  | { kind: 'generate' }
  | { kind: 'compare'; other: OtherDesign }
);

export interface Outcome {
  /** Present while the work goes on. */
  fraction?: number;
  derivation?: Derivation;
  /** A generated test, with the outputs that each vector must give. */
  csv?: string;
  comparison?: DesignComparison;
  refusal?: Message;
}

const read = (other: OtherDesign) =>
  'source' in other
    ? readFunctionSource(other.source)
    : combinationalCircuit(elaborate(other.diagram, other.library, other.id));

function csvOf(circuit: Circuit, vectors: readonly string[]): string {
  const rows = vectors.map((vector) => {
    const levels = ternaryLevels(circuit, vector);
    return [...vector, ...circuit.outputs.map(({ signal }) => `${levels.get(signal)}`)];
  });
  return writeVectors(
    { columns: [...circuit.inputs, ...circuit.outputs.map(({ name }) => name)], rows },
    'csv',
  );
}

async function perform(task: Task, onProgress: (progress: Outcome) => void): Promise<Outcome> {
  try {
    if (task.kind === 'derive') return { derivation: deriveAnalysis(task.circuit, task.options) };
    if (task.kind === 'compare') return { comparison: await compareDesigns(task.circuit, read(task.other)) };
    const test = await generateTest(task.circuit, { onProgress });
    return {
      derivation: deriveAnalysis(task.circuit, { methods: ['faults'], test }),
      csv: csvOf(task.circuit, test.vectors),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.diagnostics[0].message };
  }
}

answerTasks(perform);
