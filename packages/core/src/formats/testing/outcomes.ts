import { InputError, LOCALES, plainText } from '../../derivation/index.ts';

/** The errors of a reader as `line:column key`. Each must also read as a sentence in both languages. */
export function errorsOf(read: () => unknown): string[] {
  try {
    read();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ message, place }) => {
      for (const locale of LOCALES) plainText(message, locale);
      return `${place ? `${place.line}:${place.column} ` : ''}${message.key.split('.')[1]}`;
    });
  }
}
