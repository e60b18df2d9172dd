import { DEFAULT_TARGET } from '@sintez/core/circuit';
import { InputError, type Locale, type Message } from '@sintez/core/derivation';
import {
  isPlaFile,
  readDesign,
  readFunctionText,
  readPla,
  tablesOfPla,
  type FunctionDesign,
} from '@sintez/core/formats';
import { circuitMessages } from '../circuit-messages.ts';
import { inSource, readSource } from '../files.ts';
import { messages } from '../messages.ts';
import { describe, type Source } from '../terminal/diagnostics.ts';
import type { Design, Drawing } from './design.ts';

/** A reader is loaded only for a file that may be its own, by ending or by look. It may still decline the file. */
const READERS: { ending: RegExp; look: RegExp; read(source: Source): Promise<Design | undefined> }[] = [
  {
    ending: /\.mp$/i,
    look: /<<|«|:\s*\)?\s*=/,
    read: async (source) => (await import('./microprogram.ts')).readMicroprogram(source),
  },
  {
    ending: /\.(circ|dig|blif|bench|json)$/i,
    look: /^[ \t]*(?:<[?a-z]|\{\s*"|\.(?:model|inputs|names)\b|(?:input|output)\s*\()/im,
    read: async (source) => (await import('./circuit.ts')).readCircuit(source),
  },
  {
    ending: /\.(kiss2?|fsm)$/i,
    look: /^[ \t]*(?:\.[rs][ \t]|<fsm)/im,
    read: async (source) => (await import('./control.ts')).readMachine(source),
  },
  {
    ending: /\.lsa$/i,
    look: /↑|^[ \t]*(?:[yуaа]_?\{?[нb0]|b\s)/im,
    read: async (source) => (await import('./control.ts')).readChart(source),
  },
];

const FUNCTION_ENDING = /\.(fn|csv|tsv|pla)$/i;

/** No file name holds a null character. */
const VARIANT = '\0';

export const variantAsDesign = (id: string): string => VARIANT + id;

const ofFunctions = (design: FunctionDesign): Design => ({
  warnings: design.warnings,
  functions: () => design,
});

function ofPla(source: Source): Design {
  const pla = inSource(source, () => readPla(source.text));
  return {
    cubes: { pla, source },
    warnings: [],
    functions: () => ({ ...inSource(source, () => tablesOfPla(pla)), statements: [], warnings: [] }),
  };
}

const warn = (doubts: Message[], locale: Locale) =>
  process.stderr.write(
    describe(
      doubts.map((message) => ({ severity: 'warning', message })),
      locale,
    ),
  );

async function loadVariant(id: string, locale: Locale): Promise<Design> {
  const { variantById, variantSource } = await import('@sintez/coursework/variants');
  const variant = variantById(id);
  warn(
    [...variant.notes, ...(variant.inferred ? [messages.inferredVariant({ id: variant.id })] : [])],
    locale,
  );
  return ofFunctions(readFunctionText(variantSource(variant, locale)));
}

function readersOf({ name, text }: Source) {
  if (FUNCTION_ENDING.test(name)) return [];
  const start = text.slice(0, 20_000).replaceAll('\u00a0', ' ');
  const named = READERS.filter(({ ending }) => ending.test(name));
  return named.length ? named : READERS.filter(({ look }) => look.test(start));
}

async function designOf(source: Source, file: string): Promise<Design> {
  for (const { read } of readersOf(source)) {
    const design = await read(source);
    if (design) return design;
  }
  try {
    if (inSource(source, () => isPlaFile(source.text, file))) return ofPla(source);
    return ofFunctions(inSource(source, () => readDesign(source.text, file)));
  } catch (error) {
    // An automaton's table has no ending or look of its own, so it is tried last.
    const mayBeTable = error instanceof InputError && !/\.(fn|pla)$/i.test(file);
    const design = mayBeTable && (await import('./control.ts')).readMachine(source);
    if (design) return design;
    throw error;
  }
}

/** Reads a file, a variant, or standard input for `-`, and prints its warnings. */
export async function loadDesign(file: string, locale: Locale): Promise<Design> {
  if (file.startsWith(VARIANT)) return loadVariant(file.slice(VARIANT.length), locale);
  const source = await readSource(file);
  const design = await designOf(source, file);
  process.stderr.write(describe(design.warnings, locale, source));
  return design;
}

/** A design that is not yet a circuit gets the one that `synthesize` gives by default. */
export async function drawingOf(design: Design, file: string, locale: Locale): Promise<Drawing> {
  if (design.drawing) return design.drawing;
  const { synthesizeBySize } = await import('../large/synthesize.ts');
  const { circuit } = await synthesizeBySize(design, DEFAULT_TARGET, {}, locale);
  const { drawingOfNetlist } = await import('./circuit.ts');
  warn([circuitMessages.synthesised()], locale);
  return drawingOfNetlist(circuit, {
    name: moduleNameOf(file),
    text: '',
  });
}

export const loadDrawing = async (file: string, locale: Locale): Promise<Drawing> =>
  drawingOf(await loadDesign(file, locale), file, locale);

/** What a circuit that is made from a design is called. */
export const moduleNameOf = (file: string): string =>
  file === '-' || file.startsWith(VARIANT) ? 'top' : file;
