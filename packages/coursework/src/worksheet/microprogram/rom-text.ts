import type { Place } from '@sintez/core/derivation';
import { buildDevice } from '@sintez/core/microcode';
import { isDash, placeOf, Sheet, type Line } from '../automaton/words.ts';
import type { Stretch } from '../reading.ts';
import type { Given } from './given.ts';
import { messages } from './messages.ts';
import { ANY } from './signals.ts';

export const ADDRESSINGS = ['explicit', 'partial', 'regular'] as const;
export type Addressing = (typeof ADDRESSINGS)[number];

/** What follows Y and H in a word. */
const ADDRESS_FIELDS: Record<Addressing, string[]> = {
  explicit: ['A0', 'A1'],
  partial: ['S', 'e'],
  regular: ['e', 'S'],
};

const LAST_ADDRESS = 127;

export interface Word {
  address: number;
  /** An empty step has none. */
  block?: number;
  command: string;
  condition?: number;
  /** The next address when the condition is 0 and when it is 1, where the word settles it. */
  next: [number | undefined, number | undefined];
  place: Place;
}

type Value = number | undefined;

/** Where a word leads under each way of addressing. `first` and `second` are its `ADDRESS_FIELDS`. */
function nextOf(
  addressing: Addressing,
  address: number,
  tests: boolean,
  first: Value,
  second: Value,
): Word['next'] {
  const always = (to: Value): Word['next'] => [to, to];
  if (addressing === 'explicit') {
    if (tests) return [first, second];
    return always(
      first === undefined || second === undefined || first === second ? (first ?? second) : undefined,
    );
  }
  if (first === undefined) return always(undefined);
  if (addressing === 'partial')
    return tests ? [2 * first, 2 * first + 1] : always(second === undefined ? undefined : 2 * first + second);
  const [zero, one] = first ? [second, address + 1] : [address + 1, second];
  return tests ? [zero, one] : always(zero);
}

const isHeading = ({ words }: Line) => /^(addr|адрес|a$|№)/i.test(words[0]!.text);

/** Lines `address block Y H` and the address fields. Y may have spaces in it. */
export function readRom({ program }: Given, addressing: Addressing, text: string): Map<number, Word> {
  const sheet = new Sheet(text);
  const lines = sheet.lines.filter((line, at) => at || !isHeading(line));
  const fields = ADDRESS_FIELDS[addressing];
  const heads = lines.map(({ words }) => words[0]!.text);
  const isBinary = heads.every((own) => /^[01]{2,}$/.test(own) && own.length === heads[0]!.length);

  function numberIn(word: Stretch, most: number): number {
    const value = (isBinary ? /^[01]+$/ : /^\d+$/).test(word.text)
      ? parseInt(word.text, isBinary ? 2 : 10)
      : NaN;
    return value <= most ? value : sheet.refuse(messages.badNumber({ most }), word);
  }
  function blockIn(word: Stretch): Value {
    const block = placeOf(
      program.blocks.map(({ name }) => name),
      word.text,
    );
    if (block >= 0) return program.blocks[block]!.kind === 'block' ? block : undefined;
    return isDash(word.text) || /^(d\d*|m0)$/i.test(word.text)
      ? undefined
      : sheet.refuse(messages.unknownBlock(), word);
  }
  function conditionIn(word: Stretch): Value {
    if (ANY.test(word.text) || /^0+$/.test(word.text)) return undefined;
    const names = program.conditions.map((_, at) => `x${at + 1}`);
    const condition = placeOf(names, word.text);
    return condition >= 0
      ? condition
      : sheet.refuse(messages.unknownCondition({ known: [...names, '–'].join(', ') }), word);
  }

  const rom = new Map<number, Word>();
  for (const line of lines) {
    const { words } = line;
    if (words.length < 6) sheet.refuse(messages.shortLine({ fields: fields.join(', ') }), line);
    const address = numberIn(words[0]!, LAST_ADDRESS);
    if (rom.has(address)) sheet.refuse(messages.addressTwice({ address }), words[0]!);
    const block = blockIn(words[1]!);
    const command = words
      .slice(2, -3)
      .flatMap((word) =>
        [...word.text].map((bit) =>
          ANY.test(bit) ? 'x' : /[01]/.test(bit) ? bit : sheet.refuse(messages.badCommand(), word),
        ),
      )
      .join('');
    const condition = conditionIn(words.at(-3)!);
    const [first, second] = words
      .slice(-2)
      .map((word, at) =>
        [...word.text].every((sign) => ANY.test(sign))
          ? undefined
          : numberIn(word, fields[at] === 'e' ? 1 : LAST_ADDRESS),
      );
    const next = nextOf(addressing, address, condition !== undefined, first, second);
    rom.set(address, { address, block, command, condition, next, place: sheet.placeOf(line) });
  }
  return rom;
}

export function writeRom({ program, unit }: Given, scheme: Addressing): string {
  const { roms, slots } = buildDevice(program, { scheme }, unit);
  const { words, formats } = roms[0]!;
  return words
    .map(({ address, cells }) => {
      const cell = (name: string) => cells[formats[0]!.findIndex((field) => field.name === name)] ?? '0';
      const { block, jump } = slots[address]!;
      return [
        address,
        block === undefined ? '-' : program.blocks[block]!.name,
        cell('Y'),
        jump.kind === 'test' ? `x${jump.test.condition + 1}` : '-',
        ...ADDRESS_FIELDS[scheme].map((name) => (cell(name).includes('x') ? 'x' : parseInt(cell(name), 2))),
      ].join(' ');
    })
    .join('\n');
}

const bitsFor = (count: number) => Math.ceil(Math.log2(Math.max(1, count)));

/** The words in use, with each field as narrow as it can be. */
export function sizeOf({ program }: Given, addressing: Addressing, rom: Map<number, Word>) {
  const address = Math.max(1, bitsFor(Math.max(...rom.keys()) + 1));
  const tests = program.conditions.length;
  const rest = {
    explicit: bitsFor(tests) + 2 * address,
    partial: bitsFor(tests + 1) + address,
    regular: bitsFor(tests + 1) + 1 + address,
  };
  const width = [...rom.values()][0]!.command.length + rest[addressing];
  return { words: rom.size, width, bits: rom.size * width };
}
