import { plainNotation, plainText, type Locale } from '@sintez/core/derivation';
import type { Variant } from '@sintez/coursework/variants';
import type { Command } from 'commander';
import { emit, jsonText } from '../files.ts';
import { helpIn } from '../help-messages.ts';
import { messages } from '../messages.ts';
import { wholeNumberOf, withOutput } from '../options.ts';
import { paragraphs, wrap } from '../terminal/layout.ts';
import { stepsText } from '../terminal/steps.ts';
import type { SourceOptions } from '../variant-sources.ts';

const MAX_COUNT = 1000;
const MAX_SEED = 2 ** 31 - 1;

function lineOf({ id, formula, inferred, notes }: Variant, locale: Locale): string {
  const marks = [...(inferred ? [messages.inferred()] : []), ...(notes.length ? [messages.misprint()] : [])];
  const words = marks.map((mark) => plainText(mark, locale)).join(', ');
  return `${id.padEnd(12)}${plainNotation(formula).padEnd(42)}${words}`.trimEnd();
}

async function run(name: string | undefined, options: SourceOptions, locale: Locale): Promise<void> {
  const { to, output, audit, table, seed, count, template } = options;
  if (to === 'csv' || [audit, table, seed, count, template].some((given) => given !== undefined))
    return (await import('../variant-sources.ts')).showSource(name, options, locale);
  const json = to === 'json';
  const { BANKS, deriveVariant, describeVariant, variantById, variantsOf, variantSource } =
    await import('@sintez/coursework/variants');
  if (name && /\/|^\d/.test(name)) {
    const variant = variantById(name);
    if (json) return emit(jsonText(describeVariant(variant, locale)), output);
    const text = variantSource(variant, locale)
      .replace(/^#.*\n/gm, '')
      .trimEnd();
    return emit(paragraphs([...(await stepsText([deriveVariant(variant)], locale)), text]), output);
  }
  const banks = (name ? [name] : BANKS.map(({ id }) => id)).map(variantsOf);
  if (json) return emit(jsonText(banks.flat().map((variant) => describeVariant(variant, locale))), output);
  const listings = banks.map((variants) => {
    const { title, credit } = BANKS.find(({ id }) => id === variants[0]!.bank)!;
    const heading = [title, credit].map((message) => wrap(plainText(message, locale)));
    return [...heading, '', ...variants.map((variant) => lineOf(variant, locale))].join('\n');
  });
  return emit(paragraphs(listings), output);
}

export function addVariants(program: Command, locale: Locale): void {
  const help = helpIn(locale);
  withOutput(program.command('variants'), ['csv'], locale)
    .description(help.variants)
    .argument('[name]', help.variantName)
    .option('--audit', help.audit)
    .option('--table <file>', help.variantTable)
    .option('--seed <n>', help.variantSeed, wholeNumberOf('--seed', 0, MAX_SEED))
    .option('--count <n>', help.count, wholeNumberOf('--count', 1, MAX_COUNT))
    .option(
      '--template <id>',
      `${help.template}: part-1, part-2, analysis, automaton, gsa, specification, microprogram`,
    )
    .action((name: string | undefined, options: SourceOptions) => run(name, options, locale));
}
