import { lettersOf, type Cube } from '../boolean/cube.ts';
import { refuse, type Place } from '../derivation/diagnostic.ts';
import { columnNames } from './column-names.ts';
import { MAX_FUNCTIONS } from './limits.ts';
import { messages, plaMessages } from './messages.ts';
import { excerpt, linesOf, placeIn, type Line } from './text.ts';

const TYPES = ['f', 'fd', 'fr', 'fdr'] as const;
const MAX_PLA_INPUTS = 256;
const MAX_CUBES = 2 ** 20;

export interface PlaCube {
  input: Cube;
  /** For each output: `1`, `0`, `d`, or `~` where the cube says nothing. The type is already applied. */
  output: string;
  place?: Place;
}

/** A Berkeley PLA as cubes. With an `r` in its type, rows that no cube names are don't-cares; else zeros. */
export interface Pla {
  type: (typeof TYPES)[number];
  inputs: readonly string[];
  outputs: readonly string[];
  cubes: PlaCube[];
}

interface Header {
  type: Pla['type'];
  '.i'?: number;
  '.o'?: number;
  '.ilb'?: string[];
  '.ob'?: string[];
}

function readKeyword(header: Header, content: string, place: Place): void {
  const [word, ...values] = content.trim().split(/\s+/);
  const keyword = word!.toLowerCase();
  const text = excerpt(values.join(' '));
  if (keyword === '.i' || keyword === '.o') {
    const limit = keyword === '.i' ? MAX_PLA_INPUTS : MAX_FUNCTIONS;
    const size = /^\d+$/.test(text) ? Number(text) : 0;
    if (size < 1 || size > limit) refuse(plaMessages.size({ keyword, limit, text }), place);
    if ((header[keyword] ??= size) !== size) refuse(plaMessages.resized({ keyword }), place);
  } else if (keyword === '.ilb' || keyword === '.ob') header[keyword] = values;
  else if (keyword === '.type') {
    header.type =
      TYPES.find((type) => type === text.toLowerCase()) ?? refuse(plaMessages.type({ text }), place);
  } else if (keyword === '.s' || keyword === '.r') refuse(messages.automaton(), place);
  else if (!['.p', '.phase', '.pair', '.model', '.name'].includes(keyword)) {
    refuse(plaMessages.keyword({ text: excerpt(keyword) }), place);
  }
}

function symbolsOf(line: Line, content: string, before: number, inputCount: number): string {
  const symbols = content.replace(/[\s|]+/g, '');
  const inputEnd = Math.max(0, inputCount - before);
  const inInput = symbols.slice(0, inputEnd).search(/[^012xX–−-]/);
  const inOutput = symbols.slice(inputEnd).search(/[^0-4xXdD~–−-]/);
  if (inInput < 0 && inOutput < 0) return symbols;
  const bad = symbols[inInput < 0 ? inputEnd + inOutput : inInput]!;
  const at = content.indexOf(bad);
  return refuse(plaMessages.symbol({ text: excerpt(bad) }), placeIn(line, at, at + 1));
}

function outputOf(symbols: string, type: Pla['type']): string {
  const [zero, free] = [type.includes('r') ? '0' : '~', type.includes('d') ? 'd' : '~'];
  return symbols.replace(/[^1~]/g, (symbol) => ({ 0: zero, 3: '~', 4: '1' })[symbol] ?? free);
}

/** No line of function text or of a table starts with `.i` or `.o`. */
export const looksLikePla = (text: string): boolean =>
  /^[ \t\u00a0\ufeff]*\.[io][ \t\u00a0]/im.test(text.slice(0, 20_000));

export type PlaSize = Record<'inputs' | 'outputs' | 'cubes' | 'literals', number>;

/** Only the cubes that give some output a 1 count, so that a PLA compares with its cover. */
export function sizeOfPla({ inputs, outputs, cubes }: Pla): PlaSize {
  const ones = cubes.filter(({ output }) => output.includes('1'));
  const literals = ones.reduce((sum, { input }) => sum + lettersOf(input), 0);
  return { inputs: inputs.length, outputs: outputs.length, cubes: ones.length, literals };
}

export function readPla(text: string): Pla {
  const header: Header = { type: 'fd' };
  const cubes: PlaCube[] = [];
  // A cube may wrap over lines, but it ends where a line does.
  let open: { symbols: string; place: Place } | undefined;
  const refuseLength = ({ symbols, place }: NonNullable<typeof open>) => {
    const [inputs, outputs] = [header['.i']!, header['.o']!];
    refuse(
      plaMessages.cubeLength({ found: symbols.length, inputs, outputs, wanted: inputs + outputs }),
      place,
    );
  };

  for (const line of linesOf(text)) {
    const content = line.text.split('#', 1)[0]!;
    if (!content.trim()) continue;
    if (/^\s*\.(e|end)\s*$/i.test(content)) break;
    const { '.i': inputCount, '.o': outputCount } = header;
    if (/^\s*\./.test(content)) readKeyword(header, content, placeIn(line));
    else if (inputCount && outputCount) {
      const cube = open ?? { symbols: '', place: placeIn(line) };
      const symbols = cube.symbols + symbolsOf(line, content, cube.symbols.length, inputCount);
      if (symbols.length > inputCount + outputCount) refuseLength(open ?? { ...cube, symbols });
      open = symbols.length < inputCount + outputCount ? { ...cube, symbols } : undefined;
      if (open) continue;
      if (cubes.length === MAX_CUBES) refuse(messages.tooManyRows({ limit: MAX_CUBES }), cube.place);
      const input = symbols.slice(0, inputCount).replace(/[^01]/g, 'X');
      cubes.push({ input, output: symbols.slice(inputCount), place: cube.place });
    }
    // Any other line before the sizes is a title.
    else if (/^[\s|012~-]+$/.test(content) && /\d/.test(content)) refuse(plaMessages.noSize(), placeIn(line));
  }

  if (open) refuseLength(open);
  if (!header['.i'] || !header['.o']) refuse(plaMessages.noSize(), { from: 0, to: 0, line: 1, column: 1 });
  for (const cube of cubes) cube.output = outputOf(cube.output, header.type);
  const given = { inputs: header['.ilb'] ?? [], outputs: header['.ob'] ?? [] };
  return { type: header.type, ...columnNames(given, header['.i'], header['.o']), cubes };
}

export function writePla({ type, inputs, outputs, cubes }: Pla): string {
  const listed = (names: readonly string[]) => names.map((name) => name.replace(/[\s#]/g, '_')).join(' ');
  const silent = type.includes('r') ? '~' : '0';
  return [
    `.i ${inputs.length}`,
    `.o ${outputs.length}`,
    `.ilb ${listed(inputs)}`,
    `.ob ${listed(outputs)}`,
    ...(type === 'fd' ? [] : [`.type ${type}`]),
    `.p ${cubes.length}`,
    ...cubes.map(
      ({ input, output }) =>
        `${input.replaceAll('X', '-')} ${output.replaceAll('d', '-').replaceAll('~', silent)}`,
    ),
    '.e\n',
  ].join('\n');
}
