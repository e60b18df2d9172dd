import { InputError } from '@sintez/core/derivation';
import { combinationalCircuit } from '@sintez/core/diagram';
import { circuitSnapshot, type CircuitSnapshot } from '@sintez/documents';
import { checkDiagram } from '../../circuits/check-diagram.ts';
import { logicOf } from '../../circuits/logic.ts';
import type { DesignKind } from './kind.ts';

export const circuitKind: DesignKind<CircuitSnapshot> = {
  empty: circuitSnapshot({ parts: [], wires: [], tests: [] }),
  uses: ({ parts }) => parts.flatMap((part) => (part.kind === 'subcircuit' ? part.document : [])),
  checkNew: checkDiagram,
  read(content) {
    const logic = logicOf(content);
    const { diagnostics } = logic;
    try {
      const { inputs } = combinationalCircuit(logic);
      return { diagnostics, spec: { inputs, outputs: [] } };
    } catch (error) {
      // Memory, a loop or many inputs are no fault of a circuit.
      if (error instanceof InputError) return { diagnostics, spec: null, reason: error.diagnostics[0] };
      throw error;
    }
  },
};
