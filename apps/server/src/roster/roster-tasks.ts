import { refuse } from '@sintez/core/derivation';
import { entriesOf } from './entries.ts';
import { rosterMessages } from './messages.ts';

const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';

export async function readRoster({ bytes, group }: { bytes: Uint8Array; group: string | null }) {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === OLD_OFFICE) refuse(rosterMessages.oldWorkbook());
  const table =
    signature === ZIP
      ? await (await import('./read-xlsx.ts')).readXlsx(bytes)
      : (await import('./read-csv.ts')).readCsv(bytes);
  return entriesOf(table, group);
}
