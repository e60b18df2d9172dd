/** A name may have 255 bytes, and a letter takes up to four. */
const MAX_LETTERS = 60;

/** Controls, marks that turn text round, and what Windows forbids. */
const UNSAFE = /[\p{C}\s/\\:*?"<>|%]+/gu;

const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A name that any system can save, made from any title. */
export function fileName(title: string, extension: string): string {
  const letters = [...title.replace(UNSAFE, ' ')].slice(0, MAX_LETTERS).join('');
  const stem = letters.replace(/^[. ]+|[. ]+$/g, '').replace(DEVICE, '$1_');
  return `${stem || 'report'}.${extension}`;
}
