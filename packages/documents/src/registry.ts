import { functionDocument } from './function-document.ts';

export const documentKinds = { FUNCTION: functionDocument };

export type DocumentKind = keyof typeof documentKinds;
export type DocumentSnapshot = ReturnType<(typeof documentKinds)[DocumentKind]['snapshot']>;

export const DOCUMENT_KINDS = Object.keys(documentKinds) as DocumentKind[];
