import { InputError, refuse } from '@sintez/core/derivation';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { LIMITS } from './limits.ts';
import { noteMessages, rosterMessages } from './messages.ts';
import { hasAddress, tableOf, type Table } from './table.ts';

const columnOf = (letters: string) =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** The library fills every gap before a cell, so one far cell would cost gigabytes. Blank formatted cells may lie anywhere. */
function bounded(xml: string): string {
  const filled = xml.replace(/<c r="[^<>]*\/>/g, '').replace(/<row r="[^<>]*(?:\/>|><\/row>)/g, '');
  for (const [, letters, row] of filled.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r=["']([A-Z]*)(\d+)/g))
    if (Number(row) > LIMITS.rows || columnOf(letters!) > LIMITS.columns)
      refuse(rosterMessages.tooManyCells(LIMITS));
  return filled;
}

/** The workbook's XML in a new archive that is safe to open. fflate never unpacks an entry past its stated size. */
function repacked(bytes: Uint8Array): ArrayBuffer {
  let total = 0;
  const entries = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += Math.max(size, originalSize);
      if (total > LIMITS.unpackedMegabytes * 2 ** 20) refuse(rosterMessages.unpacksTooLarge(LIMITS));
      return true;
    },
  });
  const checked = Object.entries(entries).map(([name, data]) => [name, strToU8(bounded(strFromU8(data)))]);
  return new Uint8Array(zipSync(Object.fromEntries(checked), { level: 0 })).buffer;
}

async function sheetsOf(bytes: Uint8Array) {
  try {
    return await readXlsxFile(repacked(bytes));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(rosterMessages.notWorkbook());
  }
}

const textOf = (cell: unknown) =>
  cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? '');

/** The first sheet that has addresses. */
export async function readXlsx(bytes: Uint8Array): Promise<Table> {
  const [first, ...others] = (await sheetsOf(bytes))
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }))
    .filter(({ rows }) => rows.some((row) => row.some(hasAddress)));
  if (!first) refuse(rosterMessages.noAddresses());
  const unread = others.map(({ name }) => noteMessages.otherSheet({ name }));
  return tableOf(first.rows, [noteMessages.sheet({ name: first.name }), ...unread]);
}
