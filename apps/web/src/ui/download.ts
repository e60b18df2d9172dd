/** Has the browser save what is at `href`. */
export function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

/** The browser reads the file some time after the click. */
const KEEP_MILLISECONDS = 60_000;

/** A caption or a title as a file name that every system takes. */
export const fileStem = (name: string): string =>
  (name.match(/[\p{L}\p{N}_-]+/gu) ?? ['sintez']).join(' ').slice(0, 80);

export function saveFile(content: Blob | string, fileName: string): void {
  const href = URL.createObjectURL(
    new Blob([content], { type: content instanceof Blob ? content.type : '' }),
  );
  download(href, fileName);
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
