import { buildDevice, MAX_PROGRAM_LENGTH, runProgram } from '@sintez/core/microcode';
import { assembleMicroprogramReport, deriveMicroprogram } from '@sintez/coursework';
import { documentKinds, microprogramSnapshot, type MicroprogramSnapshot } from '@sintez/documents';
import { limited } from '../../graphql/input.ts';
import { fieldNames } from '../../graphql/messages.ts';
import { controlReading } from './control.ts';
import type { Content, DesignKind } from './kind.ts';

const programOf = ({ snapshot }: Content<MicroprogramSnapshot>) => documentKinds.MICROPROGRAM.read(snapshot);

export const microprogramKind: DesignKind<MicroprogramSnapshot> = {
  empty: microprogramSnapshot(''),
  text: { of: ({ source }) => source, snapshot: microprogramSnapshot },
  checkNew: ({ source }) => void limited(source, fieldNames.source(), MAX_PROGRAM_LENGTH),
  read: (content) => controlReading(content, programOf(content).warnings),
  derive: (content) => deriveMicroprogram(programOf(content)),
  report: {
    check(content, { microprogram: { choice, run } = {} }) {
      const program = programOf(content);
      // One tick is enough to have the inputs and the predicate checked.
      runProgram(program, { ...run, limit: 1 });
      if (choice) buildDevice(program, choice);
    },
    assemble: (content, { microprogram, titlePage, locale }) =>
      assembleMicroprogramReport(programOf(content), {
        ...microprogram,
        titlePage,
        locale,
        name: content.title,
      }),
  },
};
