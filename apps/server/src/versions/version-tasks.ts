import { plainText, type Locale } from '@sintez/core/derivation';
import type { DocumentSnapshot } from '@sintez/documents';
import { changesBetween } from '@sintez/documents/changes';
import { readProjectFile } from '../project-files/read.ts';

const upperCase = <Word extends string>(word: Word) => word.toUpperCase() as Uppercase<Word>;

function changes(input: { before: DocumentSnapshot; after: DocumentSnapshot; locale: Locale }) {
  const { lines, items } = changesBetween(input.before, input.after);
  return {
    lines: lines.map((line) => ({ ...line, type: upperCase(line.type) })),
    items: items.map(({ type, subject, id, message }) => ({
      type: upperCase(type),
      subject,
      subjectId: id,
      text: plainText(message, input.locale),
    })),
  };
}

export const versionTasks = { changes, readProjectFile };
