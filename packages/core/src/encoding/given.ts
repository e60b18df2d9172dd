import { MAX_BITS, type Machine } from '../automata/machine.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { excerpt, placeAt } from '../formats/text.ts';
import { messages } from './messages.ts';

const MAX_TEXT_LENGTH = 1_000_000;
const ENTRY = /(?:"((?:[^"]|"")*)"|([^\s=:,;"]+))[^\S\n]*(?:(?:[=:→–—]|->?)[^\S\n]*)?([^\s,;]*)|[^\s,;]+/g;
const BINARY = /^[01]+$/;

/** Text such as `a1=00, a2=01`, or two columns. A name with spaces or signs stands in double quotes. */
export function readCodes(text: string): Record<string, string> {
  if (text.length > MAX_TEXT_LENGTH) refuse(messages.longText({ most: MAX_TEXT_LENGTH }));
  const codes = new Map<string, string>();
  for (const { 0: entry, 1: quoted, 2: bare, 3: digits = '', index } of text.matchAll(ENTRY)) {
    const place = () => placeAt(text, index, entry.length);
    const name = quoted?.replaceAll('""', '"') ?? bare?.replace(/^[KК]\((.+)\)$/, '$1');
    if (name === undefined || !digits) refuse(messages.badEntry({ text: excerpt(entry.trim()) }), place());
    const code = digits.replace(/\.$/, '');
    if (!BINARY.test(code)) refuse(messages.badCode({ state: excerpt(name), code: excerpt(code) }), place());
    if (codes.has(name)) refuse(messages.namedTwice({ state: excerpt(name) }), place());
    codes.set(name, code);
  }
  return Object.fromEntries(codes);
}

/** As `readCodes` reads them. */
export const writeCodes = ({ states }: Machine, codes: readonly string[]): string =>
  states
    .map(
      ({ name }, at) =>
        `${/^[^\s=:,;"(]+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`}=${codes[at]}`,
    )
    .join(', ');

/** `A1`, `a₁` and `а1` with a Cyrillic letter all stand for `a1`. */
const loosely = (name: string) => name.normalize('NFKC').toLowerCase().replaceAll('а', 'a');

/** Names of no state are `spare`, not wrong: minimisation may have merged those states away. */
export function givenCodes({ states }: Machine, given: Readonly<Record<string, string>>) {
  const spare = new Map(Object.entries(given));
  const take = (name: string | undefined) => {
    if (name === undefined) return undefined;
    const code = spare.get(name);
    spare.delete(name);
    return code;
  };
  const exact = states.map(({ name }) => take(name));
  const spellings = new Map([...spare.keys()].map((name) => [loosely(name), name]));
  const found = states.map(({ name }, at) => exact[at] ?? take(spellings.get(loosely(name))));
  const missing = states.filter((_, at) => found[at] === undefined).map(({ name }) => name);
  if (missing.length)
    refuse(messages.missing({ count: missing.length, states: excerpt(missing.join(', ')) }));

  const codes = found as string[];
  const owners = new Map<string, string>();
  codes.forEach((code, at) => {
    const [state, first] = [states[at]!.name, states[0]!.name];
    if (!BINARY.test(code)) refuse(messages.badCode({ state, code: excerpt(code) }));
    if (code.length > MAX_BITS) refuse(messages.longCode({ state, most: MAX_BITS }));
    if (code.length !== codes[0]!.length)
      refuse(messages.uneven({ first, firstCode: codes[0]!, state, code }));
    if (owners.has(code)) refuse(messages.repeated({ first: owners.get(code)!, state, code }));
    owners.set(code, state);
  });
  return { codes, spare: [...spare.keys()] };
}
