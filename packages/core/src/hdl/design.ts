import { INVERTING, type Gate, type Signal } from '../circuit/index.ts';
import { groupsOf } from '../collections/groups.ts';
import { UNKNOWN, type Bus, type ClockedFlipFlop, type Logic } from '../diagram/index.ts';
import { commentText, identifierOf, Identifiers, type HdlLanguage } from './identifiers.ts';
import { timingOf, type Timing } from './timing.ts';

export interface HdlOptions {
  /** Any text. The module or entity is named after it. */
  name: string;
  /** By the id of a part: its label, after which its signals are named. */
  labels?: ReadonlyMap<string, string>;
}

const DIALECTS = {
  verilog: {
    not: '~',
    and: ' & ',
    or: ' | ',
    xor: ' ^ ',
    constants: ["1'b0", "1'b1", "1'bx"],
    bit: (bus: string, index: number) => `${bus}[${index}]`,
    comment: '//',
  },
  vhdl: {
    not: 'not ',
    and: ' and ',
    or: ' or ',
    xor: ' xor ',
    constants: ["'0'", "'1'", "'X'"],
    bit: (bus: string, index: number) => `${bus}(${index})`,
    comment: '--',
  },
};

export const RECOVERY = 'A clock edge that comes just as a set or a reset ends is ignored.';

const OPERATORS = {
  and: 'and',
  nand: 'and',
  or: 'or',
  nor: 'or',
  xor: 'xor',
  xnor: 'xor',
  not: 'and',
  buf: 'and',
} as const;

interface HdlPort extends Bus {
  identifier: string;
  direction: 'input' | 'output';
  /** Its name in the diagram as a comment, where the identifier differs. */
  note: string;
}

/** What a header or a test bench needs to know of a design. */
export interface Outline {
  name: string;
  ports: readonly Pick<HdlPort, 'identifier' | 'direction' | 'bits' | 'note'>[];
}

/** Logic under the names of one language. Its module and its test bench are both written from this. */
export class Design {
  readonly logic: Logic;
  readonly name: string;
  readonly ports: HdlPort[];
  readonly identifiers: Identifiers;
  readonly timing: Timing | undefined;
  private readonly dialect: (typeof DIALECTS)[HdlLanguage];
  private readonly terms = new Map<Signal, string>();

  constructor(logic: Logic, { name, labels }: HdlOptions, language: HdlLanguage) {
    this.logic = logic;
    this.name = identifierOf(name, language, 'circuit');
    this.identifiers = new Identifiers(language);
    this.timing = timingOf(logic);
    this.dialect = DIALECTS[language];
    ['0', '1', UNKNOWN].forEach((signal, level) => this.terms.set(signal, this.dialect.constants[level]!));

    const buses = [...logic.inputs, ...logic.outputs];
    this.ports = this.identifiers.takeAll(buses.map((bus) => bus.name)).map((identifier, at) => {
      const bus = buses[at]!;
      const note =
        identifier === bus.name ? '' : ` ${this.dialect.comment} ${commentText(bus.name, language)}`;
      return { ...bus, identifier, note, direction: at < logic.inputs.length ? 'input' : 'output' };
    });
    for (const port of this.ports.slice(0, logic.inputs.length))
      port.bits.forEach((bit, at) => this.terms.set(bit, this.bitOf(port, at)));

    const own = [
      ...logic.flipFlops.map(({ id }, at) => ({ id, plain: `q${at + 1}` })),
      ...logic.gates.map(({ id }, at) => ({ id, plain: `g${at + 1}` })),
    ];
    const sizes = new Map<string, number>();
    for (const part of logic.owners.values()) sizes.set(part, (sizes.get(part) ?? 0) + 1);
    for (const { id, plain } of own) {
      const part = logic.owners.get(id) ?? '';
      const label = labels?.get(part)?.trim();
      const wanted = !label ? plain : sizes.get(part) === 1 ? label : `${label}_${plain}`;
      this.terms.set(id, this.identifiers.take(wanted));
    }
  }

  /** `at` counts from the top bit. */
  bitOf({ identifier, bits }: HdlPort, at: number): string {
    return bits.length > 1 ? this.dialect.bit(identifier, bits.length - 1 - at) : identifier;
  }

  term(signal: Signal): string {
    return this.terms.get(signal) ?? this.dialect.not + this.terms.get(signal.slice(1))!;
  }

  inverse(signal: Signal): string {
    return this.terms.has(signal) ? this.dialect.not + this.term(signal) : this.term(signal.slice(1));
  }

  formula({ type, inputs }: Gate): string {
    const plain = inputs.map((input) => this.term(input)).join(this.dialect[OPERATORS[type]]);
    if (!INVERTING.includes(type)) return plain;
    return inputs.length > 1 ? `${this.dialect.not}(${plain})` : this.inverse(inputs[0]!);
  }

  /** The characteristic equation. That of JK has its consensus term, so that it can leave an unknown state. */
  nextState({ id, type, inputs: [first = UNKNOWN, second = UNKNOWN] }: ClockedFlipFlop): string {
    const { and, or, xor } = this.dialect;
    const [q, a, b] = [this.term(id), this.term(first), this.term(second)];
    if (type === 'd') return a;
    if (type === 't') return q + xor + a;
    if (type === 'rs') return `${b}${or}(${this.inverse(first)}${and}${q})`;
    const notK = this.inverse(second);
    return [a + and + this.inverse(id), notK + and + q, a + and + notK].map((term) => `(${term})`).join(or);
  }

  /** Flip-flops with the same clock, set and reset, which share a process. */
  get banks(): ClockedFlipFlop[][] {
    return groupsOf(this.logic.flipFlops, (own) => JSON.stringify([own.clock, own.set, own.reset]));
  }
}

/** Gives each distinct expression a place in the vector of clocks, sets and resets. */
export function placeIn<Key>(places: Map<Key, number>, key: Key): number {
  if (!places.has(key)) places.set(key, places.size);
  return places.get(key)!;
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** Groups of lines with a blank line between those that are not empty. */
export const paragraphs = (groups: readonly (readonly string[])[]): string[] =>
  groups.filter((group) => group.length).flatMap((group, at) => (at ? ['', ...group] : group));

export const textOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;
