import { MAX_PROGRAM_LENGTH } from '@sintez/core/microcode';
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
};
