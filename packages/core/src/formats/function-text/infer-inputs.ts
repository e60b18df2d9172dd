import { inputCountOf, MAX_TABLE_INPUTS } from '../../boolean/specification.ts';
import { refuse, type Diagnostic, type Place } from '../../derivation/diagnostic.ts';
import { byNaturalOrder } from '../column-names.ts';
import { checkTableSize, MAX_NAME_LENGTH } from '../limits.ts';
import { excerpt } from '../text.ts';
import type { Bus } from './bus.ts';
import { messages } from './messages.ts';
import type { Draft } from './outline.ts';
import { endsOperand, isSign, startsOperand, type Token } from './scan.ts';
import { placeWithin } from './scope.ts';
import { lookalikeKey, usualName } from './spellings.ts';

/** Letters and the digits after them. */
interface Mention {
  text: string;
  /** Its last digits may be bits of a number, as in `x11x5`. */
  mayEndInBits: boolean;
  place: Place;
}

const X = /^[xXхХ]_?(\d+)$/;
const ONE_LETTER = /^\p{L}(_?\d+)?$/u;

function mentionsOf({ body }: Draft, isDefined: (text: string) => boolean): Mention[] {
  if (body?.kind !== 'expression' || isLoneD(body) || body.bit?.position) return [];
  return body.tokens.flatMap((token, at, tokens) => {
    if (token.kind !== 'word' || isDefined(token.text) || (body.bit && !at && opensWithD(tokens))) return [];
    return [...token.text.matchAll(/\D+\d*/g)].flatMap(({ 0: text, index }) => {
      const isLast = index + text.length === token.text.length;
      const isOr =
        /^v$/i.test(text) && (index > 0 || endsOperand(tokens[at - 1])) && startsOperand(tokens[at + 1]);
      const mayEndInBits = body.numeric && !(isLast && token.subscripted);
      return isOr ? [] : { text, mayEndInBits, place: placeWithin(token, index, index + text.length) };
    });
  });
}

/** `f = d` leaves f unspecified, unless d is declared. */
export const isLoneD = ({
  tokens,
  value,
}: {
  tokens: readonly { text: string; barred?: unknown }[];
  value?: string;
}) => !value && tokens.length === 1 && tokens[0]!.text === 'd' && !tokens[0]!.barred;

/** Whether a bus is left unspecified, as in `C = d when …`. */
export const opensWithD = ([first, next]: readonly Token[]): boolean =>
  first?.text === 'd' && (!next || isSign(next, 'when', 'otherwise', ','));

/** `ab` is a product if its letters also stand alone, or run in order within a…f or w…z. `sel` is a name. */
function factorsOf(text: string, standsAlone: (name: string) => boolean): string[] {
  const parts = /^\p{L}+(_?\d+)?$/u.test(text) ? text.match(/\p{L}(_?\d+)?/gu)! : [text];
  const factors = /^v\p{L}_?\d+$/iu.test(text) ? parts.slice(1) : parts;
  const isProduct =
    factors.length < 2 ||
    /^(a?b?c?d?e?f?|w?x?y?z?)$/i.test(text) ||
    factors.every((part) => standsAlone(part) || X.test(part) || /^v$/i.test(part));
  return isProduct
    ? factors.filter((part) => factors.length < 2 || !/^v$/i.test(part) || standsAlone(part))
    : [text];
}

/** In a number, `x10` is the tenth input only if the ninth is in use. Otherwise it is x1 and a zero. */
function indicesOf(mentions: Mention[], warnings: Diagnostic[]): Map<number, Place> {
  const digitsOf = ({ text }: Mention) => X.exec(text)![1]!;
  const shortest = (mention: Mention) =>
    mention.mayEndInBits
      ? digitsOf(mention)
          .slice(0, 3)
          .replace(/(?<=.)[01]+$/, '')
      : digitsOf(mention);
  const spelt = new Set(mentions.map((mention) => Number(digitsOf(mention).slice(0, 2))));
  let highest = mentions.reduce((most, mention) => Math.max(most, Number(shortest(mention))), 0);
  while (highest >= 9 && highest < MAX_TABLE_INPUTS && spelt.has(highest + 1)) highest++;

  const indices = new Map<number, Place>();
  const warned = new Set<string>();
  for (const mention of mentions) {
    const [digits, least] = [digitsOf(mention), shortest(mention)];
    const index = least.length < 2 && Number(digits.slice(0, 2)) <= highest ? digits.slice(0, 2) : least;
    if (!indices.has(Number(index))) indices.set(Number(index), mention.place);
    // Nobody takes x41 for an input, but x11 may be meant as one.
    if (index !== digits && Number(digits) <= MAX_TABLE_INPUTS && warned.size < warned.add(digits).size) {
      const message = messages.indexAndBits({
        text: `x${digits}`,
        name: `x${index}`,
        bits: digits.slice(index.length),
      });
      warnings.push({ severity: 'warning', message, place: mention.place });
    }
  }
  return indices;
}

/** The fewest inputs that the row numbers and vectors of a line call for. */
function widthOf({ body }: Draft): number {
  if (body?.kind === 'row') return body.vector.length;
  if (body?.kind === 'table') return inputCountOf(body.table);
  if (body?.kind !== 'rows') return 0;
  const last = [...body.rows, ...body.dontCares].reduce((most, range) => Math.max(most, range.last), 0);
  return Math.min(MAX_TABLE_INPUTS, Math.ceil(Math.log2(last + 1)));
}

/** The inputs of a text that declares none: x1 up to the highest index, or else the names in natural order. */
export function inferInputs(
  drafts: readonly Draft[],
  buses: readonly Bus[],
  warnings: Diagnostic[],
): string[] {
  const keyOf = (text: string) => lookalikeKey(usualName(text));
  const defined = new Set(
    [...drafts.map(({ name }) => name.text), ...buses.map(({ name }) => name)].map(keyOf),
  );
  const isDefined = (text: string) => defined.has(keyOf(text));
  const words = drafts.flatMap((draft) => mentionsOf(draft, isDefined));
  const alone = new Set(words.filter(({ text }) => ONE_LETTER.test(text)).map(({ text }) => keyOf(text)));
  const mentions = words
    .filter(({ text }) => !isDefined(text))
    .flatMap((word) => {
      if (word.text.length > MAX_NAME_LENGTH)
        refuse(messages.longName({ limit: MAX_NAME_LENGTH }), word.place);
      return factorsOf(word.text, (name) => alone.has(keyOf(name)) || isDefined(name)).map((text) => ({
        ...word,
        text,
      }));
    })
    .filter(({ text }) => !isDefined(text));

  const indices = indicesOf(
    mentions.filter(({ text }) => X.test(text)),
    warnings,
  );
  const others = new Map<string, Mention>();
  for (const mention of mentions) {
    if (!X.test(mention.text) && !others.has(keyOf(mention.text))) others.set(keyOf(mention.text), mention);
  }
  if (others.size) {
    const places = [...indices.values(), ...[...others.values()].map(({ place }) => place)];
    checkTableSize(places.length, 1, places.sort((a, b) => a.from - b.from)[MAX_TABLE_INPUTS]);
    const names = [...others.values()].map(({ text }) => usualName(text));
    return [...names, ...[...indices.keys()].map((index) => `x${index}`)].sort(byNaturalOrder);
  }

  const first = indices.has(0) ? 0 : 1;
  let count = drafts.reduce((most, draft) => Math.max(most, widthOf(draft)), 1);
  for (const [index, place] of indices) {
    count = Math.max(count, index - first + 1);
    if (count > MAX_TABLE_INPUTS)
      refuse(messages.highIndex({ name: excerpt(`x${index}`), limit: MAX_TABLE_INPUTS }), place);
  }
  const inputs = Array.from({ length: count }, (_, at) => `x${first + at}`).filter(
    (name) => !isDefined(name),
  );
  return inputs.length ? inputs : ['x'];
}
