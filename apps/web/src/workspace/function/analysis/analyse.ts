import { coverFormula, FORMS, type Form, type Specification } from '@sintez/core/boolean';
import { InputError, type Derivation, type Diagnostic } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { circuitOfDefinitions } from '@sintez/core/multi-level';
import { minimize } from '@sintez/core/two-level';
import { deriveFunction } from '@sintez/coursework';
import { targetOf, type Phase } from '../../synthesis/phase.ts';

/** A minimal form, built gate for gate. */
export interface FormFigures {
  form: Form;
  cost: number;
  delay: number;
}

export interface Working {
  derivation: Derivation;
  forms?: Record<Phase, FormFigures[]>;
}

export interface Reading {
  source: string;
  diagnostics: readonly Diagnostic[];
  /** Absent when the text is empty or cannot be read. */
  spec?: Specification;
}

export type AnalysisPart = { reading: Reading } | { working: Working };

/** Above this, minimising a second time only to compare would take many seconds. */
const MAX_COMPARED_INPUTS = 8;

function figuresOfForms(spec: Specification): Working['forms'] {
  if (spec.inputs.length > MAX_COMPARED_INPUTS) return undefined;
  const systems = FORMS.map((form) => ({
    form,
    definitions: spec.outputs.map(({ name, table }) => ({
      name,
      formula: coverFormula(minimize(table, { form }).cubes, spec.inputs, form),
    })),
  }));
  const figures = (phase: Phase) =>
    systems.map(({ form, definitions }) => {
      const { cost, delay } = circuitOfDefinitions(definitions, spec, targetOf(phase));
      return { form, cost, delay };
    });
  return { paraphase: figures('paraphase'), single: figures('single') };
}

/** The reading comes first, so that diagnostics and the table never wait for the derivation. */
export function* analyse(source: string): Generator<AnalysisPart> {
  let design;
  try {
    design = readFunctionText(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const diagnostics = error.diagnostics.filter(({ message }) => message.key !== 'function-text.empty');
    return yield { reading: { source, diagnostics } };
  }
  const spec = { inputs: design.inputs, outputs: design.outputs };
  yield { reading: { source, diagnostics: design.warnings, spec } };
  yield { working: { derivation: deriveFunction(design), forms: figuresOfForms(spec) } };
}
