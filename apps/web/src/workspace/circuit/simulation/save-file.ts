import { download } from '../../../ui/download.ts';

/** The browser reads the file some time after the click. */
const KEEP_MILLISECONDS = 60_000;

export function saveFile(content: Blob, title: string, extension: string): void {
  const href = URL.createObjectURL(content);
  download(href, `${title.slice(0, 80)}.${extension}`);
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
