import { combinationalCircuit, elaborate, type Library } from '@sintez/core/diagram';
import type { CircuitSnapshot } from '@sintez/documents';
import type { Content } from '../documents/kinds/kind.ts';

export type CircuitContent = Content<CircuitSnapshot>;

export const isCircuit = (content: Content): content is CircuitContent => content.snapshot.kind === 'CIRCUIT';

/** It holds the circuit itself too, so that one which contains itself is told so. */
export const libraryOf = (content: CircuitContent): Library =>
  new Map([content, ...content.used].map(({ id, title, snapshot }) => [id, { title, diagram: snapshot }]));

export const logicOf = (content: CircuitContent) =>
  elaborate(content.snapshot, libraryOf(content), content.id);

export const combinationalOf = (content: CircuitContent) => combinationalCircuit(logicOf(content));
