import type { Form } from '@sintez/core/boolean';
import { plainText, refuse, type Locale } from '@sintez/core/derivation';
import type { Status } from '@sintez/coursework/worksheet';
import type { Command } from 'commander';
import { loadDesign } from '../designs/load.ts';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { oneOf, withDesign, withOutput, type OutputOptions } from '../options.ts';
import { describe } from '../terminal/diagnostics.ts';
import { wrap } from '../terminal/layout.ts';

interface Options extends OutputOptions {
  answer?: string;
  form?: Form;
}

/** What is neither right nor wrong, such as an answer that leaves an output out, is unreadable. */
const VERDICTS: Partial<Record<Status, string>> = {
  correct: 'correct',
  wrong: 'wrong',
  partial: 'not-minimal',
};

async function run(file: string, { answer, form, to, output }: Options, locale: Locale): Promise<void> {
  if (answer === undefined) refuse(messages.noAnswer());
  const functions = (await loadDesign(file, locale)).functions();
  const { checkFormula } = await import('@sintez/coursework/worksheet');
  const { status, message, mistake, vector, place } = checkFormula(functions, answer, form);
  const verdict = VERDICTS[status] ?? 'unreadable';
  if (to) {
    const row = vector === undefined ? undefined : parseInt(vector || '0', 2);
    return emit(
      jsonText({ verdict, row, vector, mistake, place, message: plainText(message, locale) }),
      output,
    );
  }
  const reason = place
    ? describe([{ severity: 'error', message, place }], locale, { name: '--answer', text: answer })
    : `${wrap(plainText(message, locale))}\n`;
  return emit(
    `${plainText(messages.verdict({ verdict }), locale)}\n${status === 'correct' ? '' : reason}`,
    output,
  );
}

export function addCheck(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  withOutput(withDesign(program.command('check'), locale), [], locale)
    .description(help.check)
    .option('--answer <formula>', help.answer)
    .option('--form <dnf|cnf>', help.minimalIn, oneOf('--form', ['dnf', 'cnf']))
    .action((file: string, options: Options) => run(file, options, locale));
}
