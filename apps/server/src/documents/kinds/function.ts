import { MAX_SOURCE_LENGTH } from '@sintez/core/formats';
import { validateVectors } from '@sintez/core/multi-level';
import { assembleReport, deriveCoursework, deriveFunction } from '@sintez/coursework';
import { documentKinds, functionSnapshot, type FunctionSnapshot } from '@sintez/documents';
import { limited } from '../../graphql/input.ts';
import { fieldNames } from '../../graphql/messages.ts';
import type { Content, DesignKind } from './kind.ts';

const designOf = ({ snapshot }: Content<FunctionSnapshot>) => documentKinds.FUNCTION.read(snapshot);

export const functionKind: DesignKind<FunctionSnapshot> = {
  asksForCircuit: true,
  empty: functionSnapshot(''),
  text: { of: ({ source }) => source, snapshot: functionSnapshot },
  checkNew: ({ source }) => void limited(source, fieldNames.source(), MAX_SOURCE_LENGTH),
  read(content) {
    const { inputs, outputs, warnings } = designOf(content);
    return {
      spec: { inputs, outputs: outputs.map(({ name, table }) => ({ name, table })) },
      diagnostics: warnings,
    };
  },
  derive: (content) => deriveFunction(designOf(content)),
  coursework: (content, choice) => deriveCoursework(designOf(content), choice),
  report: {
    check: (content, { vectors = [] }) => validateVectors(vectors, designOf(content).inputs.length),
    assemble: (content, options) => assembleReport(designOf(content), options),
  },
};
