import { refuse } from '../derivation/diagnostic.ts';
import { separatorOf } from './csv-rows.ts';
import { readCsv } from './csv.ts';
import type { FunctionDesign } from './design.ts';
import { checkSourceLength, readFunctionText } from './function-text/read.ts';
import { writeFunctionText } from './function-text/write.ts';
import { messages } from './messages.ts';
import { tablesOfPla } from './pla-tables.ts';
import { readPla } from './pla.ts';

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
  const start = text.slice(0, 20_000);
  if (/^[ \t]*\.[io][ \t]/im.test(start)) return 'pla';
  return !/^(?!sep=)[^#\n]*=/m.test(start) && separatorOf(start) ? 'csv' : 'fn';
}

/** Function text, a CSV table or a PLA: by the file's extension, or else by its look. */
export const readDesign = (text: string, fileName: string): FunctionDesign =>
  READERS[formatOf(text, fileName)](text);

/** A file as the source of a function document. Function text is kept as typed, even when unfinished. */
export function importFunctionText(text: string, fileName: string): string {
  const format = formatOf(text, fileName);
  if (format !== 'fn') return writeFunctionText(READERS[format](text));
  checkSourceLength(text);
  return text;
}
