import { deriveFullAnalysis, tableOfCircuit } from '@sintez/core/analysis';
import { InputError } from '@sintez/core/derivation';
import { combinationalCircuit } from '@sintez/core/diagram';
import { validateVectors } from '@sintez/core/multi-level';
import { assembleAnalysisReport } from '@sintez/coursework';
import { circuitSnapshot, type CircuitSnapshot } from '@sintez/documents';
import { checkDiagram } from '../../circuits/check-diagram.ts';
import { combinationalOf, logicOf } from '../../circuits/logic.ts';
import type { DesignKind } from './kind.ts';

export const circuitKind: DesignKind<CircuitSnapshot> = {
  empty: circuitSnapshot({ parts: [], wires: [], tests: [] }),
  uses: ({ parts }) => parts.flatMap((part) => (part.kind === 'subcircuit' ? part.document : [])),
  checkNew: checkDiagram,
  read(content) {
    const logic = logicOf(content);
    const { diagnostics } = logic;
    try {
      return { diagnostics, spec: tableOfCircuit(combinationalCircuit(logic)) };
    } catch (error) {
      // Memory, a loop or many inputs are no fault of a circuit.
      if (error instanceof InputError) return { diagnostics, spec: null, reason: error.diagnostics[0] };
      throw error;
    }
  },
  compact: (content) => ({ circuit: combinationalOf(content) }),
  async derive(content) {
    const logic = logicOf(content);
    const isCombinational = logic.outputs.length && !logic.flipFlops.length && !logic.looped.length;
    return isCombinational ? deriveFullAnalysis(combinationalCircuit(logic)) : null;
  },
  report: {
    check: (content, { vectors = [] }) => validateVectors(vectors, combinationalOf(content).inputs.length),
    assemble: (content, { locale, titlePage, vectors }) =>
      assembleAnalysisReport(combinationalOf(content), { locale, titlePage, vectors, name: content.title }),
  },
};
