import { refuse } from '../derivation/diagnostic.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { messages } from './messages.ts';

/** The byte order of UTF-16, from its mark or from the top bytes of Latin (0) and Cyrillic (4) letters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const sample = bytes.subarray(0, 4096);
  const topsAt = (parity: number) => sample.filter((byte, at) => !(byte & ~4) && at % 2 === parity).length;
  const [even, odd] = [topsAt(0), topsAt(1)];
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** Russian text in Windows-1251 is practically never valid UTF-8, and a stray byte does not change an encoding. */
function isUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return true;
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -3 : 1;
  }
  return balance >= 0;
}

export const encodingOf = (bytes: Uint8Array): string =>
  wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Windows-1251');

/** The text of a file in UTF-8, UTF-16 or Windows-1251, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  if (bytes.length > MAX_FILE_BYTES) refuse(messages.tooLarge({ megabytes: MAX_FILE_BYTES / 2 ** 20 }));
  const text = new TextDecoder(encoding ?? encodingOf(bytes)).decode(bytes).replace(/^\ufeff+/, '');
  if (text.includes('\0') || text.startsWith('%PDF-')) refuse(messages.notText());
  // DOS editors end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n');
}
