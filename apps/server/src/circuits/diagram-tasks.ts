import { compareDesigns, deriveFullAnalysis, type AnalysisOptions } from '@sintez/core/analysis';
import type { Netlist } from '@sintez/core/circuit';
import { InputError, unlessRefused } from '@sintez/core/derivation';
import {
  diagramOf,
  elaborate,
  figuresOf,
  pinsOf,
  synchronousCircuit,
  type VectorTest,
} from '@sintez/core/diagram';
import { exportCircuit, type ExportFormat } from '@sintez/core/circuit-export';
import { readVectors, runVectorTest, writeVcd } from '@sintez/core/waveforms';
import { drawDiagram, type SymbolSet } from '@sintez/render';
import { readTask } from '../documents/design-tasks.ts';
import { pngOf } from '../documents/figure-tasks.ts';
import type { Content } from '../documents/kinds/kind.ts';
import { combinationalOf, isCircuit, libraryOf, logicOf, type CircuitContent } from './logic.ts';

type On<Options> = { content: CircuitContent } & Options;

function outline(content: CircuitContent) {
  const library = libraryOf(content);
  const logic = logicOf(content);
  const parts = content.snapshot.parts.map((part) => ({
    ...part,
    ...pinsOf(part, library),
    gateType: part.kind === 'gate' ? part.type : null,
    flipFlopType: part.kind === 'flip-flop' ? part.type : null,
  }));
  return { parts, inputs: logic.inputs, outputs: logic.outputs, ...figuresOf(logic) };
}

type Outline = ReturnType<typeof outline>;
export type OutlinedPart = Outline['parts'][number];
export type SavedTest = On<VectorTest>;

const flatten = (content: CircuitContent) =>
  unlessRefused(() => synchronousCircuit(logicOf(content))) ?? null;

function comparable(content: Content) {
  if (isCircuit(content)) return combinationalOf(content);
  const reading = readTask(content);
  if (!reading.spec) throw new InputError(reading.reason);
  return reading.spec;
}

const draw = ({ content, symbols }: On<{ symbols: SymbolSet }>) =>
  drawDiagram(content.snapshot, { library: libraryOf(content), symbols });

export const diagramTasks = {
  outline,
  flatten,
  combinational: combinationalOf,
  diagramSvg: (drawing: On<{ symbols: SymbolSet }>) => draw(drawing).svg,
  diagramPng: (drawing: On<{ symbols: SymbolSet }>) => pngOf(draw(drawing)),
  exportCircuit: ({ content, format, testBench }: On<{ format: ExportFormat; testBench: boolean }>) =>
    exportCircuit(logicOf(content), {
      format,
      name: content.title,
      tests: testBench ? content.snapshot.tests : undefined,
    }),
  exportNetlist: ({ circuit, ...options }: { circuit: Netlist; format: ExportFormat; name: string }) =>
    exportCircuit(elaborate(diagramOf(circuit)), options),
  runTest: ({ content, ...test }: SavedTest) => runVectorTest(logicOf(content), test),
  simulate: ({ content, vectors }: On<{ vectors: string }>) =>
    runVectorTest(logicOf(content), readVectors(vectors)),
  vcd: (waveform: Parameters<typeof writeVcd>[0]) => writeVcd(waveform),
  analyse: ({ content, ...options }: On<AnalysisOptions>) =>
    deriveFullAnalysis(combinationalOf(content), options),
  compareDesigns: ({ content, other }: On<{ other: Content }>) =>
    compareDesigns(combinationalOf(content), comparable(other)),
};
