import { automatonDocument } from './automaton-document.ts';
import { circuitDocument } from './circuit-document.ts';
import { functionDocument } from './function-document.ts';
import { gsaDocument } from './gsa-document.ts';
import type { KindDefinition } from './kind.ts';
import { microprogramDocument } from './microprogram-document.ts';
import { worksheetDocument } from './worksheet-document.ts';

export const documentKinds = {
  FUNCTION: functionDocument,
  CIRCUIT: circuitDocument,
  AUTOMATON: automatonDocument,
  GSA: gsaDocument,
  MICROPROGRAM: microprogramDocument,
  WORKSHEET: worksheetDocument,
};

export type DocumentKind = keyof typeof documentKinds;
export type DocumentSnapshot = ReturnType<(typeof documentKinds)[DocumentKind]['snapshot']>;

export const DOCUMENT_KINDS = Object.keys(documentKinds) as DocumentKind[];

/** For code that treats all kinds alike. It must give each kind only its own snapshots. */
export const kindOf = (kind: DocumentKind): KindDefinition<DocumentSnapshot, unknown> => documentKinds[kind];
