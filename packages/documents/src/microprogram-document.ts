import { readProgram } from '@sintez/core/microcode';
import { textKind, type TextSnapshot } from './text-document.ts';

export type MicroprogramSnapshot = TextSnapshot<'MICROPROGRAM'>;

export const { definition: microprogramDocument, snapshot: microprogramSnapshot } = textKind(
  'MICROPROGRAM',
  readProgram,
);
