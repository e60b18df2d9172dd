import { problemOfPla } from '@sintez/core/cubes';
import { InputError } from '@sintez/core/derivation';
import {
  isLarge,
  looksLikePla,
  MAX_SOURCE_LENGTH,
  readPla,
  tablesOfPla,
  type Pla,
} from '@sintez/core/formats';
import { validateVectors } from '@sintez/core/multi-level';
import { assembleReport, deriveCoursework, deriveFunction } from '@sintez/coursework';
import { documentKinds, functionSnapshot, type FunctionSnapshot } from '@sintez/documents';
import { limited } from '../../graphql/input.ts';
import { fieldNames } from '../../graphql/messages.ts';
import type { Content, DesignKind, Reading } from './kind.ts';

const designOf = ({ snapshot }: Content<FunctionSnapshot>) => documentKinds.FUNCTION.read(snapshot);

function plaOf({ snapshot: { source } }: Content<FunctionSnapshot>): Pla | undefined {
  if (!looksLikePla(source)) return undefined;
  const pla = readPla(source);
  problemOfPla(pla);
  return pla;
}

function readingOfPla(pla: Pla): Reading {
  try {
    return { spec: tablesOfPla(pla), diagnostics: [] };
  } catch (error) {
    // Its size is no fault of a PLA.
    if (error instanceof InputError) return { spec: null, reason: error.diagnostics[0], diagnostics: [] };
    throw error;
  }
}

const isLargePla = ({ snapshot: { source } }: Content<FunctionSnapshot>) =>
  looksLikePla(source) && isLarge(readPla(source));

export const functionKind: DesignKind<FunctionSnapshot> = {
  asksForCircuit: true,
  empty: functionSnapshot(''),
  text: { of: ({ source }) => source, snapshot: functionSnapshot },
  checkNew: ({ source }) => void limited(source, fieldNames.source(), MAX_SOURCE_LENGTH),
  read(content) {
    const pla = plaOf(content);
    if (pla) return readingOfPla(pla);
    const { inputs, outputs, warnings } = designOf(content);
    return {
      spec: { inputs, outputs: outputs.map(({ name, table }) => ({ name, table })) },
      diagnostics: warnings,
    };
  },
  compact(content) {
    const pla = plaOf(content);
    return pla && { pla };
  },
  derive: (content) => (isLargePla(content) ? null : deriveFunction(designOf(content))),
  coursework: (content, choice) => (isLargePla(content) ? null : deriveCoursework(designOf(content), choice)),
  report: {
    check: (content, { vectors = [] }) => validateVectors(vectors, designOf(content).inputs.length),
    assemble: (content, options) => assembleReport(designOf(content), options),
  },
};
