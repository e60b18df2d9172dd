import { refuse } from '../../derivation/diagnostic.ts';
import { MAX_FUNCTIONS } from '../limits.ts';
import { excerpt, spanOf } from '../text.ts';
import { messages } from './bus-messages.ts';
import type { Bus, NumberCode } from './bus.ts';
import { Cursor, placeOf } from './cursor.ts';
import { messages as textMessages } from './messages.ts';
import { isSign, type Token } from './scan.ts';
import { lookalikeKey, NUMBER_CODES, usualName } from './spellings.ts';

const MAX_WIDTH = 32;

function parseIndex(cursor: Cursor): number {
  if (!/^\d{1,6}$/.test(cursor.peek()?.text ?? '')) cursor.expected(messages.width());
  return Number(cursor.next().text);
}

function parseCode(cursor: Cursor): NumberCode {
  cursor.take(',', ';');
  const words: Token[] = [];
  while (cursor.peek() && !cursor.sees(']')) words.push(cursor.next());
  if (!words.length) return 'unsigned';
  const key = words.map(({ kind, text }) => (kind === 'word' ? text.toLowerCase() : '')).join('');
  return (
    (NUMBER_CODES.get(key) as NumberCode | undefined) ??
    refuse(messages.unknownCode(), spanOf(words[0]!, words.at(-1)!))
  );
}

/** What stands in the brackets: `4`, `0..2` or `3, sign-magnitude`. */
function parseBus(cursor: Cursor, name: string, isInput: boolean): Bus {
  const start = cursor.peek();
  const number = parseIndex(cursor);
  const [first, last] = cursor.take('…', ':') ? [number, parseIndex(cursor)] : [undefined, number];
  const width = first === undefined ? last : Math.abs(last - first) + 1;
  const place = spanOf(start!, cursor.previous);
  if (width < 1 || width > MAX_WIDTH) refuse(messages.badWidth({ limit: MAX_WIDTH }), place);
  const code = parseCode(cursor);
  if (code !== 'unsigned' && width < 2) refuse(messages.onlySign(), place);
  // Dovgiy and Polyakov write A = (a1, a2), but C = (C1, C2).
  const stem = (isInput ? name.toLowerCase() : name) + (/\d$/.test(name) ? '_' : '');
  const indexAt = (at: number) => (first === undefined ? at + 1 : first + Math.sign(last - first) * at);
  return { name, bits: Array.from({ length: width }, (_, at) => stem + indexAt(at)), code };
}

/** The buses of a text. Any line may use one that another line declares, so they are gathered first. */
export class Buses {
  private readonly known = new Map<string, { bus: Bus; line: number }>();

  get all(): Bus[] {
    return [...this.known.values()].map(({ bus }) => bus);
  }

  find(name: string): Bus | undefined {
    return this.known.get(lookalikeKey(usualName(name)))?.bus;
  }

  /** The signals that a name stands for. */
  signalsOf(name: Token): Token[] {
    return this.find(name.text)?.bits.map((text) => ({ ...name, text })) ?? [name];
  }

  /** Notes the widths that a sentence declares before its `=`, and gives the sentence without them. */
  declare(tokens: Token[]): Token[] {
    const cursor = new Cursor(tokens, tokens[0]!);
    const head: Token[] = [];
    let isInput = false;
    while (cursor.peek() && !cursor.sees('=')) {
      const token = cursor.next();
      head.push(token);
      isInput ||= isSign(token, 'inputs', '(');
      if (token.kind !== 'word' || !cursor.sees('[')) continue;
      this.add(
        cursor.enclosed(() => parseBus(cursor, usualName(token.text), isInput)),
        token,
      );
    }
    return head.length === cursor.at ? tokens : [...head, ...tokens.slice(cursor.at)];
  }

  private add(bus: Bus, token: Token): void {
    const earlier = this.known.get(lookalikeKey(bus.name));
    const shapeOf = ({ bits, code }: Bus) => lookalikeKey(`${bits.join()} ${code}`.toUpperCase());
    if (earlier && shapeOf(earlier.bus) !== shapeOf(bus))
      refuse(messages.redeclared({ name: excerpt(bus.name), line: earlier.line }), placeOf(token));
    if (earlier) return;
    if (this.known.size >= MAX_FUNCTIONS)
      refuse(textMessages.tooManyNames({ limit: MAX_FUNCTIONS }), placeOf(token));
    const clash = this.all.find(({ name, bits }) => bits.includes(bus.name) || bus.bits.includes(name));
    if (clash) refuse(messages.bitAsBus({ name: bus.name, other: clash.name }), placeOf(token));
    this.known.set(lookalikeKey(bus.name), { bus, line: token.line });
  }
}
