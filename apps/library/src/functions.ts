import { FORMS } from '@sintez/core/boolean';
import { minimizePla, minimizePlaExactly } from '@sintez/core/cubes';
import { compactPla, isLarge, readDesign, readPla, tablesOfPla, writePla } from '@sintez/core/formats';
import { synthesize as synthesizeTables } from '@sintez/core/multi-level';
import { synthesizeLarge } from '@sintez/core/network';
import { minimize as minimizeTable } from '@sintez/core/two-level';
import { checkFormula } from '@sintez/coursework/worksheet';
import { choiceOf, has, searchOf, specificationOf, tableOf, targetOf, textOf } from './arguments.ts';
import { inBothLanguages, publicly } from './refusals.ts';
import type { Circuit, Form, Message, Pla, SearchOptions, SynthesisOptions, TruthTable } from './types.ts';

/** Reads function text, a CSV table or a PLA. Without a `format` it goes by the look of the text. */
export function readFunction(text: string, options: { format?: 'fn' | 'csv' | 'pla' } = {}): TruthTable {
  return publicly(() => {
    const format = choiceOf('format', options.format, ['fn', 'csv', 'pla']);
    return tableOf(readDesign(textOf('text', text), format ? `text.${format}` : ''));
  });
}

export interface MinimalForms {
  /** For a CNF the cubes cover the zeros. `proven` is false if the search ended before its proof. */
  outputs: { name: string; cubes: string[]; proven: boolean }[];
}

/** Each output's normal form, by default the DNF, with the fewest letters and then the fewest terms. */
export function minimize(functions: TruthTable, options: { form?: Form } = {}): MinimalForms {
  return publicly(() => {
    const form = choiceOf('form', options.form, FORMS);
    const outputs = specificationOf(functions).outputs.map(({ name, table }) => {
      const { cubes, proven } = minimizeTable(table, { form });
      return { name, cubes, proven };
    });
    return { outputs };
  });
}

export interface SharedCover extends Pla {
  cubes: number;
  literals: number;
  /** No cover has fewer cubes. Only an `exact` search proves that. */
  proven: boolean;
}

/** One cover for all outputs, with the fewest cubes that a search finds. */
export function minimizeShared(
  functions: TruthTable | Pla,
  options: SearchOptions & { exact?: boolean } = {},
): Promise<SharedCover> {
  return publicly(async () => {
    const given = has(functions, 'pla')
      ? readPla(textOf('pla', functions.pla))
      : compactPla(specificationOf(functions));
    const { pla, cubes, literals, proven } = options.exact
      ? await minimizePlaExactly(given, searchOf(options))
      : { ...minimizePla(given, searchOf(options)), proven: false };
    return { pla: writePla(pla), cubes, literals, proven };
  });
}

/** The cheapest circuit that a search finds. It is checked against the functions before it is returned. */
export function synthesize(functions: TruthTable | Pla, options: SynthesisOptions = {}): Promise<Circuit> {
  return publicly(async () => {
    const [target, search] = [targetOf(options), searchOf(options)];
    if (!has(functions, 'pla')) return synthesizeTables(specificationOf(functions), target, search).circuit;
    const pla = readPla(textOf('pla', functions.pla));
    if (isLarge(pla)) return (await synthesizeLarge({ pla }, target, search)).circuit;
    return synthesizeTables(tablesOfPla(pla), target, search).circuit;
  });
}

export interface AnswerVerdict {
  verdict: 'correct' | 'wrong' | 'not-minimal' | 'unreadable';
  /** A row on which a wrong answer differs. */
  row?: number;
  reason: Message;
}

/** Judges a formula, or a line `name = formula` for each output. With a `form` it must be minimal in that form. */
export function checkAnswer(
  functions: TruthTable,
  answer: string,
  options: { form?: Form } = {},
): AnswerVerdict {
  return publicly(() => {
    const form = choiceOf('form', options.form, FORMS);
    const { status, message, vector } = checkFormula(
      specificationOf(functions),
      textOf('answer', answer),
      form,
    );
    const isPlain = status === 'correct' || status === 'wrong';
    return {
      verdict: isPlain ? status : status === 'partial' ? 'not-minimal' : 'unreadable',
      ...(vector !== undefined && { row: parseInt(vector || '0', 2) }),
      reason: inBothLanguages(message),
    };
  });
}
