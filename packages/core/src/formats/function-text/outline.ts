import { MAX_TABLE_INPUTS } from '../../boolean/specification.ts';
import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { MAX_FUNCTIONS, MAX_NAME_LENGTH } from '../limits.ts';
import { excerpt, spanOf } from '../text.ts';
import type { Buses } from './bus-declarations.ts';
import { messages as busMessages } from './bus-messages.ts';
import { readsAsFormula } from './condition-parser.ts';
import { Cursor, placeOf } from './cursor.ts';
import { messages } from './messages.ts';
import { parseRowList } from './row-list-parser.ts';
import { isSign, type Token } from './scan.ts';
import { RUN_OF_NAMES, lookalikeKey, usualName } from './spellings.ts';
import type { Body, BusBit, RowValue } from './syntax.ts';

const MAX_SUBJECTS = 32;

export interface Declaration {
  kind: 'inputs' | 'outputs';
  names: Token[];
  place: Place;
}

/** A right-hand side that cannot be parsed until all names are known. */
export interface Expression {
  kind: 'expression';
  tokens: Token[];
  before: Token;
  /** Adjacent names form a binary number, not a product. */
  numeric: boolean;
  /** The value of a `when` line. */
  value?: RowValue;
  /** The line gives a bus its value, and this is the bit that it stands for. */
  bit?: BusBit;
}

export interface Draft {
  kind: 'definition';
  name: Token;
  isHelper: boolean;
  /** From a head such as `f(a, b)`. */
  parameters?: Declaration;
  /** Absent when the right-hand side has an error. */
  body?: Body | Expression;
  place: Place;
}

export function refuseUnknownSigns(tokens: readonly Token[]): void {
  const unknown = tokens.find(({ kind }) => kind === 'invalid');
  if (unknown) refuse(messages.unknownSign({ text: excerpt(unknown.text) }), placeOf(unknown));
}

function parseName(cursor: Cursor): Token {
  const token = cursor.peek();
  if (token?.kind === 'keyword') refuse(messages.reserved(), placeOf(token));
  if (token?.kind !== 'word') cursor.expected(messages.name());
  if (token.barred) refuse(messages.barredName(), placeOf(token));
  if (token.text.length > MAX_NAME_LENGTH)
    refuse(messages.longName({ limit: MAX_NAME_LENGTH }), placeOf(token));
  return { ...cursor.next(), text: usualName(token.text) };
}

/** The names after `first` in a range such as `x1..x5` or `a3..a0`. */
function restOfRange(first: Token, last: Token): Token[] {
  const [from, to] = [first, last].map(({ text }) => /^(.*?)(\d{1,6})$/.exec(text));
  const count = from && to && from[1] === to[1] ? Number(to[2]) - Number(from[2]) : 0;
  if (!count || Math.abs(count) > MAX_FUNCTIONS) refuse(messages.nameRange(), spanOf(first, last));
  return Array.from({ length: Math.abs(count) }, (_, step) => ({
    ...last,
    text: `${from![1]}${Number(from![2]) + Math.sign(count) * (step + 1)}`,
  }));
}

function parseNames(cursor: Cursor, buses: Buses): Token[] {
  const names: Token[] = [];
  do {
    if (names.length && cursor.take('…', '−')) {
      cursor.take(',');
      names.push(...restOfRange(names.at(-1)!, parseName(cursor)));
    } else {
      const word = parseName(cursor);
      const glued = RUN_OF_NAMES.test(word.text) ? word.text.match(/\D+\d+/g)! : [word.text];
      names.push(...glued.flatMap((text) => buses.signalsOf({ ...word, text: usualName(text) })));
    }
    if (names.length > MAX_FUNCTIONS)
      refuse(messages.tooManyNames({ limit: MAX_FUNCTIONS }), placeOf(cursor.previous));
    cursor.take(',', ';');
  } while (cursor.peek() && !cursor.sees(')'));
  const seen = new Set<string>();
  const repeated = names.find(({ text }) => seen.size === seen.add(lookalikeKey(text)).size);
  if (repeated) refuse(messages.repeatedName({ name: repeated.text }), placeOf(repeated));
  return names;
}

function valueOf(token?: Token): RowValue | undefined {
  if (token?.text === '0' || token?.text === '1') return token.text;
  return /^[dxх−·?~]$/i.test(token?.text ?? '') ? 'd' : undefined;
}

function parseValue(cursor: Cursor): RowValue {
  const value = valueOf(cursor.peek()) ?? cursor.expected(messages.value());
  cursor.next();
  return value;
}

function parseVector(cursor: Cursor): string {
  let vector = '';
  while (cursor.peek()?.kind === 'number') {
    const token = cursor.next();
    vector += token.text;
    if (/[^01]/.test(token.text) || vector.length > MAX_TABLE_INPUTS)
      refuse(messages.vector(), placeOf(token));
    cursor.take(',');
  }
  return vector;
}

/** The column of values, as in `f = 0110d011` or `f = (0110 1001)`. */
function parseTable(tokens: Token[]): Body | undefined {
  const inner = isSign(tokens[0], '(') && isSign(tokens.at(-1), ')') ? tokens.slice(1, -1) : tokens;
  if (!inner.every((token) => /^[01d]+$/.test(token.text) && !token.barred)) return undefined;
  const table = inner.map(({ text }) => text).join('');
  const isProduct = /^(d\d){1,4}$/.test(table);
  if (table.length < 4 || isProduct) return undefined;
  if (table.length & (table.length - 1)) {
    refuse(messages.tableLength({ length: table.length }), spanOf(inner[0]!, inner.at(-1)!));
  }
  return { kind: 'table', table };
}

function parseRightSide(cursor: Cursor): Body | Expression {
  const rest = () => ({ tokens: cursor.tokens.slice(cursor.at), before: cursor.previous });
  const { tokens } = rest();
  if (!tokens.some((token) => isSign(token, 'when', 'otherwise'))) {
    if (tokens.length === 1 && isSign(tokens[0], '−', '·', '?')) return { kind: 'otherwise', value: 'd' };
    return parseTable(tokens) ?? parseRowList(cursor) ?? { kind: 'expression', ...rest(), numeric: false };
  }
  const value = parseValue(cursor);
  cursor.take(',');
  if (cursor.take('otherwise')) {
    cursor.finish(messages.lineEnd());
    return { kind: 'otherwise', value };
  }
  if (!cursor.take('when')) cursor.expected(messages.when());
  cursor.take(':');
  return { kind: 'expression', ...rest(), numeric: !readsAsFormula(rest().tokens), value };
}

function parseRow(cursor: Cursor, vector: string): Body {
  const value = parseValue(cursor);
  cursor.finish(messages.lineEnd());
  return { kind: 'row', vector, value };
}

/** Reads what needs no names. A definition is announced before its body is read, which may fail. */
export function outline(tokens: Token[], buses: Buses, announce: (part: Declaration | Draft) => void): void {
  const cursor = new Cursor(tokens, tokens[0]!);
  const place = spanOf(tokens[0]!, tokens.at(-1)!);
  const equals = tokens.findIndex((token) => isSign(token, '='));
  refuseUnknownSigns(equals < 0 ? tokens : tokens.slice(0, equals));
  const keyword = cursor.take('inputs', 'outputs');
  if (keyword) {
    cursor.take(':');
    announce({ kind: keyword.text as Declaration['kind'], names: parseNames(cursor, buses), place });
    return cursor.finish(messages.name());
  }
  if (equals < 0) refuse(messages.noEquals(), place);

  const isHelper = !!cursor.take('let');
  const subjects = [parseName(cursor)];
  while (cursor.take(',')) subjects.push(parseName(cursor));
  if (subjects.length > MAX_SUBJECTS)
    refuse(messages.tooManyNames({ limit: MAX_SUBJECTS }), placeOf(subjects[MAX_SUBJECTS]!));
  const drafts = subjects.flatMap((subject) =>
    buses.signalsOf(subject).map((name, position) => {
      const draft: Draft = { kind: 'definition', name, isHelper, place };
      announce(draft);
      return { draft, bus: buses.find(subject.text), position };
    }),
  );
  let vector;
  if (cursor.sees('(') && cursor.peek(1)?.kind === 'number')
    vector = cursor.enclosed(() => parseVector(cursor));
  else if (cursor.sees('(')) {
    const names = cursor.enclosed(() => parseNames(cursor, buses));
    // In f(X) the letter stands for all the inputs.
    if (names.length > 1 || !/^[xх]$/i.test(names[0]!.text))
      drafts[0]!.draft.parameters = { kind: 'inputs', names, place };
  }
  if (!cursor.take('=')) cursor.expected(messages.equals());
  refuseUnknownSigns(tokens);
  const rest = { tokens: tokens.slice(cursor.at), before: cursor.previous };
  let plain: Body | Expression | undefined;
  for (const { draft, bus, position } of drafts) {
    if (bus && vector) refuse(busMessages.row({ bit: bus.bits[0]! }), placeOf(draft.name));
    if (bus) draft.body = { kind: 'expression', ...rest, numeric: true, bit: { bus, position } };
    else draft.body = plain ??= vector ? parseRow(cursor, vector) : parseRightSide(cursor);
  }
}
