import Papa from 'papaparse';
import type { Vectors } from './cells.ts';

const quoted = (name: string) => (/^[^\s"',;|#/]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`);

/** A test as aligned text or as CSV. `readVectors` reads both back. */
export function writeVectors({ columns, rows }: Vectors, format: 'text' | 'csv' = 'text'): string {
  if (format === 'csv') {
    const heading = Papa.unparse([columns], { quotes: true, escapeFormulae: true });
    return `${[heading, ...rows.map((row) => Papa.unparse([row], { escapeFormulae: true }))].join('\r\n')}\r\n`;
  }
  const lines = [columns.map(quoted), ...rows];
  const widths = columns.map((_, at) =>
    lines.reduce((most, line) => Math.max(most, line[at]?.length ?? 0), 0),
  );
  return lines
    .map(
      (line) =>
        `${line
          .map((cell, at) => cell.padEnd(widths[at] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
