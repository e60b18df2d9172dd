import type { WorksheetSnapshot } from '../worksheet-document.ts';
import type { ChangedLine } from './change.ts';
import { changedLines } from './lines.ts';

/** Each answer under its step's id, with a line for each field. */
const written = ({ answers }: WorksheetSnapshot) =>
  answers
    .flatMap(({ step, text, fields }) => [
      `[${step}]`,
      ...(text ? [text] : []),
      ...fields.map((field) => field.join(' = ')),
    ])
    .join('\n');

export const worksheetChanges = (before: WorksheetSnapshot, after: WorksheetSnapshot): ChangedLine[] =>
  changedLines(written(before), written(after));
