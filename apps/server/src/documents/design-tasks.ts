import { coverFormula, notationOf, type Form, type Specification } from '@sintez/core/boolean';
import type { Target } from '@sintez/core/circuit';
import { InputError, plainNotation, refuse, unlessRefused } from '@sintez/core/derivation';
import { minimize } from '@sintez/core/two-level';
import { deriveTarget } from '@sintez/coursework';
import type { DocumentKind, DocumentSnapshot } from '@sintez/documents';
import type { CourseworkChoice } from './coursework-choice.ts';
import { designKind } from './kinds/index.ts';
import type { Content, Reading } from './kinds/kind.ts';
import { designMessages } from './messages.ts';

/** Past this many inputs the outputs share a small budget, because a request is waiting. */
const EXACT_INPUTS = 8;

export function readTask(content: Content): Reading {
  try {
    return designKind(content.snapshot.kind).read(content);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { spec: null, reason: error.diagnostics[0], diagnostics: error.diagnostics };
  }
}

export const writeNotationTask = (snapshot: DocumentSnapshot) =>
  unlessRefused(() => designKind(snapshot.kind).notation?.write(snapshot)) ?? null;

export const readNotationTask = ({
  kind,
  text,
  fileName,
}: {
  kind: DocumentKind;
  text: string;
  fileName?: string;
}) => designKind(kind).notation?.read(text, fileName) ?? refuse(designMessages.noText());

export function minimalFormsTask({ spec: { inputs, outputs }, form }: { spec: Specification; form: Form }) {
  const effort = inputs.length > EXACT_INPUTS ? 0.2 / outputs.length : 1;
  return outputs.map(({ name, table }) => {
    const { cubes, letters, proven } = minimize(table, { form, effort });
    return {
      name,
      cubes,
      letters,
      proven,
      formula: plainNotation(notationOf(coverFormula(cubes, inputs, form))),
    };
  });
}

export const deriveTask = (content: Content) => designKind(content.snapshot.kind).derive?.(content) ?? null;

export const textbookTask = ({
  spec,
  target,
  vectors,
}: {
  spec: Specification;
  target: Target;
  vectors?: string[];
}) => deriveTarget(spec, target, { vectors });

export const courseworkTask = ({ content, ...choice }: { content: Content } & CourseworkChoice) =>
  designKind(content.snapshot.kind).coursework?.(content, choice) ?? null;
