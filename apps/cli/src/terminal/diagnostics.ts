import { InputError, plainText, type Diagnostic, type Locale, type Place } from '@sintez/core/derivation';
import { messages } from '../messages.ts';
import { printable, widthOf } from './layout.ts';

const MAX_SHOWN = 5;
/** Faults that are in no file, such as bad settings, do not follow from each other. */
const MAX_SETTINGS = 20;
const CONTEXT = 40;

export interface Source {
  name: string;
  text: string;
}

/** Bad input, with the file that it is in. */
export class DesignError extends InputError {
  constructor(
    error: InputError,
    readonly source: Source,
  ) {
    super(...error.diagnostics);
  }
}

/** The line around a place, with the place underlined. */
function pointTo({ from, to, column }: Place, text: string): string {
  const lead = Math.min(column - 1, CONTEXT);
  const before = (lead < column - 1 ? '…' : '') + text.slice(from - lead, from);
  const [rest = ''] = text.slice(from, from + CONTEXT + 1).split('\n', 1);
  const after = rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest;
  if (!(before + after).trim()) return '';
  const marks = '^'.repeat(Math.max(1, widthOf(after.slice(0, to - from))));
  return `  ${printable(before + after)}\n  ${' '.repeat(widthOf(before))}${marks}\n`;
}

/** Lines of the form `file:line:column: message`, which editors can follow. */
export function describe(diagnostics: readonly Diagnostic[], locale: Locale, source?: Source): string {
  const shown = diagnostics
    .slice(0, source ? MAX_SHOWN : MAX_SETTINGS)
    .map(({ severity, message, place }) => {
      const where = [source?.name ?? 'sintez', ...(place ? [place.line, place.column] : [])].join(':');
      const said = plainText(severity === 'warning' ? messages.warning({ message }) : message, locale);
      return `${printable(`${where}: ${said}`)}\n${source && place ? pointTo(place, source.text) : ''}`;
    });
  const count = diagnostics.length - shown.length;
  return shown.join('') + (count ? `${plainText(messages.more({ count }), locale)}\n` : '');
}
