import type { DocumentKind, DocumentSnapshot } from '@sintez/documents';
import { automatonKind } from './automaton.ts';
import { circuitKind } from './circuit.ts';
import { functionKind } from './function.ts';
import { gsaKind } from './gsa.ts';
import type { DesignKind } from './kind.ts';
import { microprogramKind } from './microprogram.ts';
import { worksheetKind } from './worksheet.ts';

const designKinds: { [Kind in DocumentKind]: DesignKind<Extract<DocumentSnapshot, { kind: Kind }>> } = {
  FUNCTION: functionKind,
  CIRCUIT: circuitKind,
  AUTOMATON: automatonKind,
  GSA: gsaKind,
  MICROPROGRAM: microprogramKind,
  WORKSHEET: worksheetKind,
};

/** The caller must give each kind only its own snapshots. */
export const designKind = (kind: DocumentKind): DesignKind<DocumentSnapshot> => designKinds[kind];
