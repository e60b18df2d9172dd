import { plainNotation, plainText, type Locale } from '@sintez/core/derivation';
import type { Variant } from '@sintez/coursework/variants';
import type { Command } from 'commander';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';

function lineOf({ id, formula, inferred, notes }: Variant, locale: Locale): string {
  const marks = [...(inferred ? [messages.inferred()] : []), ...(notes.length ? [messages.misprint()] : [])];
  const words = marks.map((mark) => plainText(mark, locale)).join(', ');
  return `${id.padEnd(12)}${plainNotation(formula).padEnd(42)}${words}`.trimEnd();
}

async function run(name: string | undefined, json: boolean | undefined, locale: Locale): Promise<void> {
  const { BANKS, deriveVariant, describeVariant, variantById, variantsOf, variantSource } =
    await import('@sintez/coursework/variants');
  if (name && /\/|^\d/.test(name)) {
    const variant = variantById(name);
    if (json) return emit(jsonText(describeVariant(variant, locale)));
    const text = variantSource(variant, locale)
      .replace(/^#.*\n/gm, '')
      .trimEnd();
    return emit(paragraphs([...(await stepsText([deriveVariant(variant)], locale)), text]));
  }
  const banks = (name ? [name] : BANKS.map(({ id }) => id)).map(variantsOf);
  if (json) return emit(jsonText(banks.flat().map((variant) => describeVariant(variant, locale))));
  const listings = banks.map((variants) => {
    const { title, credit } = BANKS.find(({ id }) => id === variants[0]!.bank)!;
    const heading = [title, credit].map((message) => wrap(plainText(message, locale)));
    return [...heading, '', ...variants.map((variant) => lineOf(variant, locale))].join('\n');
  });
  return emit(paragraphs(listings));
}

export function addVariants(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  program
    .command('variants')
    .description(help.variants)
    .argument('[name]', help.variantName)
    .option('--json', help.json)
    .action((name: string | undefined, { json }: { json?: boolean }) => run(name, json, locale));
}
