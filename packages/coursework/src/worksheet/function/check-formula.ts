import type { Form, Specification } from '@sintez/core/boolean';
import { InputError } from '@sintez/core/derivation';
import type { Verdict } from '../verdict.ts';
import { readDefinitions } from './formulas.ts';
import { judgeForms } from './normal-forms.ts';

/** Judges formulas against functions, outside any task. With a `form` they must be minimal in it. */
export function checkFormula(spec: Specification, text: string, form?: Form): Verdict {
  try {
    const definitions = readDefinitions(
      text,
      spec.inputs,
      spec.outputs.map(({ name }) => name),
    );
    return judgeForms(definitions, spec, form && { form, kind: 'minimal' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, place }] = error.diagnostics;
    return { status: 'unreadable', message, place };
  }
}
