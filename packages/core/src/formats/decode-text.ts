import { refuse } from '../derivation/diagnostic.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { messages } from './messages.ts';

/** The byte order of UTF-16, from its mark or from the zero halves of digits and Latin letters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number) => sample.filter((byte, at) => !byte && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 16 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Russian text in Windows-1251 is practically never valid UTF-8.
    const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder(isMarked ? 'utf-8' : 'windows-1251').decode(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1251, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) refuse(messages.tooLarge({ megabytes: MAX_FILE_BYTES / 2 ** 20 }));
  const text = decode(bytes);
  if (text.includes('\0') || text.startsWith('%PDF-')) refuse(messages.notText());
  // DOS editors end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n');
}
