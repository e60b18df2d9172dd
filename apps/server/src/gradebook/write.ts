import { plainText, type Locale } from '@sintez/core/derivation';
import type { Gradebook } from './gradebook.ts';
import { gradebookMessages as messages } from './messages.ts';

type Cell = string | number | null;

const WIDTHS = { least: 10, most: 40 };

function cellsOf({ assignments, rows }: Gradebook, locale: Locale): Cell[][] {
  const headings = [
    ...[messages.name(), messages.email(), messages.group(), messages.team()],
    ...assignments.map(({ title, maxScore }) => messages.assignment({ title, most: maxScore })),
    messages.total(),
  ];
  return [
    headings.map((heading) => plainText(heading, locale)),
    ...rows.map(({ member: { user, group, team }, scores, total }) => [
      ...[user.name, user.email, group?.name ?? null, team?.name ?? null],
      ...scores,
      total,
    ]),
  ];
}

/** Excel needs the byte-order mark to read UTF-8, and in Russian it expects semicolons and decimal commas. */
async function csv(gradebook: Gradebook, locale: Locale): Promise<Buffer> {
  const { default: Papa } = await import('papaparse');
  const [delimiter, point] = locale === 'ru' ? [';', ','] : [',', '.'];
  const rows = cellsOf(gradebook, locale).map((row) =>
    row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', point) : cell)),
  );
  return Buffer.from(`\uFEFF${Papa.unparse(rows, { delimiter, escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`);
}

/** Text cells have the format of text too, so that they do not become formulas even when they are edited. */
async function xlsx(gradebook: Gradebook, locale: Locale): Promise<Buffer> {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const rows = cellsOf(gradebook, locale);
  const columns = rows[0]!.map((_, column) => {
    const longest = rows.reduce(
      (most, row) => Math.max(most, String(row[column] ?? '').length),
      WIDTHS.least,
    );
    return { width: Math.min(WIDTHS.most, longest + 2) };
  });
  const data = rows.map((row, at) =>
    row.map((value) =>
      typeof value === 'string'
        ? { value, type: String, format: '@', ...(!at && { fontWeight: 'bold' as const, wrap: true }) }
        : value,
    ),
  );
  const sheet = plainText(messages.title(), locale);
  return writeXlsxFile(data, { sheet, columns, stickyRowsCount: 1, stickyColumnsCount: 1 }).toBuffer();
}

export const WRITERS = new Map(Object.entries({ csv, xlsx }));
