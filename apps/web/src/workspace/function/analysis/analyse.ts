import type { Specification } from '@sintez/core/boolean';
import { problemOfPla } from '@sintez/core/cubes';
import { InputError, type Derivation, type Diagnostic } from '@sintez/core/derivation';
import {
  looksLikePla,
  readFunctionText,
  readPla,
  sizeOfPla,
  type Bus,
  type PlaSize,
} from '@sintez/core/formats';
import { deriveCoursework, variantOf, type Variant } from '@sintez/coursework';
import { readVectors } from '../../synthesis/vectors.ts';

export interface AnalysisRequest {
  source: string;
  /** As typed: which of them fit is known only once the text is read. */
  typedVectors: string;
}

export interface Working {
  derivation: Derivation;
}

export interface Reading {
  source: string;
  diagnostics: readonly Diagnostic[];
  /** Absent when the text is empty or cannot be read. */
  spec?: Specification & { buses?: Bus[] };
  /** In place of `spec`, for a text that is a PLA. */
  pla?: PlaSize;
  /** The variant that the text still is. */
  variant?: Variant;
}

export type AnalysisPart = { reading: Reading } | { working: Working };

/** The reading comes first, so that diagnostics and the table never wait for the derivation. */
export function* analyse({ source, typedVectors }: AnalysisRequest): Generator<AnalysisPart> {
  let design;
  try {
    if (looksLikePla(source)) {
      const pla = readPla(source);
      problemOfPla(pla);
      return yield { reading: { source, diagnostics: [], pla: sizeOfPla(pla) } };
    }
    design = readFunctionText(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const diagnostics = error.diagnostics.filter(({ message }) => message.key !== 'function-text.empty');
    return yield { reading: { source, diagnostics } };
  }
  const spec = { inputs: design.inputs, outputs: design.outputs, buses: design.buses };
  yield { reading: { source, diagnostics: design.warnings, spec, variant: variantOf(design) } };
  const { vectors } = readVectors(typedVectors, spec.inputs.length);
  yield { working: { derivation: deriveCoursework(design, { vectors }) } };
}
