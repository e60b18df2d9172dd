import { refuse } from '../derivation/diagnostic.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { readDigital } from './digital/read.ts';
import { readLogisim } from './logisim/read.ts';
import { messages } from './messages.ts';
import { readBench } from './netlists/read-bench.ts';
import { readBlif } from './netlists/read-blif.ts';
import { readJson } from './netlists/read-json.ts';
import type { CircuitFile, Siblings } from './reading.ts';

type CircuitFormat = 'circ' | 'dig' | 'blif' | 'bench' | 'json';

const SIGNS: [CircuitFormat, RegExp][] = [
  ['circ', /^\s*<(?:[^]*<)?project[\s>]/],
  ['dig', /^\s*<[^]*<visualElements/],
  ['blif', /^[ \t\u00a0\ufeff]*\.(?:names|latch|subckt)\s/im],
  ['bench', /^[ \t\u00a0\ufeff]*input[ \t\u00a0]*\([^\n\r()]*\)[ \t\u00a0]*(?:#|$)/im],
  ['json', /^\s*\{[^]*"gates"/],
];

export const CIRCUIT_EXTENSIONS: readonly string[] = SIGNS.map(([format]) => `.${format}`);

/** By the extension, or else by the text. A `.json` file counts only if it has gates. */
export function circuitFormatOf(text: string, fileName: string): CircuitFormat | undefined {
  const named = SIGNS.find(([format]) => format !== 'json' && fileName.toLowerCase().endsWith(`.${format}`));
  return (named ?? SIGNS.find(([, sign]) => sign.test(text)))?.[0];
}

const READERS = {
  circ: readLogisim,
  dig: readDigital,
  blif: readBlif,
  bench: readBench,
  json: readJson,
};

/** Every circuit of a file, yet to be laid out. What could not be kept is in the warnings. */
export function readCircuitFile(text: string, fileName: string, siblings?: Siblings): CircuitFile {
  if (!text.trim()) refuse(messages.empty());
  if (text.length > MAX_FILE_BYTES) refuse(messages.tooLarge());
  const format =
    circuitFormatOf(text, fileName) ?? (/\.json$/i.test(fileName) ? 'json' : refuse(messages.format()));
  const title = fileName
    .split(/[\\/]/)
    .at(-1)!
    .replace(/\.\w+$/, '');
  return READERS[format](text, title, siblings);
}
