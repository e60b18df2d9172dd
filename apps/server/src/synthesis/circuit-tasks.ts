import type { Specification } from '@sintez/core/boolean';
import { verified, type Circuit, type Target } from '@sintez/core/circuit';
import { deriveSynthesis } from '@sintez/core/multi-level';

export interface BuiltCircuit {
  spec: Specification;
  target: Target;
  circuit: Circuit;
}

export const deriveCircuitTask = ({ spec, target, circuit }: BuiltCircuit) =>
  deriveSynthesis(spec, target, circuit);

export const verifyTask = ({ spec, target, circuit }: BuiltCircuit) => verified(circuit, spec, target);
