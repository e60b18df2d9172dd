import { refuse } from '../derivation/diagnostic.ts';
import { separatorOf } from './csv-rows.ts';
import { readCsv } from './csv.ts';
import type { FunctionDesign } from './design.ts';
import { checkSourceLength, readFunctionText } from './function-text/read.ts';
import { writeFunctionText } from './function-text/write.ts';
import { isLarge } from './limits.ts';
import { messages } from './messages.ts';
import { tablesOfPla } from './pla-tables.ts';
import { looksLikePla, readPla } from './pla.ts';

const READERS = {
  fn: readFunctionText,
  csv: readCsv,
  pla: (text: string): FunctionDesign => ({ ...tablesOfPla(readPla(text)), statements: [], warnings: [] }),
};

function formatOf(text: string, fileName: string): keyof typeof READERS {
  const extension = /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase();
  if (extension === 'fn' || extension === 'csv' || extension === 'pla') return extension;
  if (extension === 'tsv') return 'csv';
  if (extension === 'kiss2' || extension === 'kiss') refuse(messages.automaton());
  if (looksLikePla(text)) return 'pla';
  const start = text.slice(0, 20_000).trimStart().replace(/\r\n?/g, '\n');
  return !/^(?!sep=)[^#\n]*=/m.test(start) && separatorOf(start) ? 'csv' : 'fn';
}

/** By the stated sizes alone, so that a fault in one of many cubes is shown where it can be mended. */
function isKept(text: string): boolean {
  const stated = (keyword: string) =>
    new RegExp(`^[ \t\u00a0\ufeff]*\\.${keyword}[ \t\u00a0]+(\\d+)`, 'im').exec(text)?.[1];
  const sized = (keyword: string) => ({ length: Number(stated(keyword) ?? 0) });
  return looksLikePla(text) && isLarge({ inputs: sized('i'), outputs: sized('o') });
}

/** Function text, a CSV table or a PLA: by the file's extension, or else by its look. */
export const readDesign = (text: string, fileName: string): FunctionDesign =>
  READERS[formatOf(text, fileName)](text);

export const isPlaFile = (text: string, fileName: string): boolean => formatOf(text, fileName) === 'pla';

/** The source of a function document, which is function text or a PLA. */
export const readFunctionSource = (text: string): FunctionDesign =>
  READERS[looksLikePla(text) ? 'pla' : 'fn'](text);

/** A file as the source of a function document. Function text is kept as typed, even when unfinished; so is a large PLA. */
export function importFunctionText(text: string, fileName: string): string {
  const format = formatOf(text, fileName);
  if (format !== 'fn' && !(format === 'pla' && isKept(text))) return writeFunctionText(READERS[format](text));
  checkSourceLength(text);
  return text;
}
