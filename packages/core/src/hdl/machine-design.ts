import { transitionsByState, type Channel, type Machine, type Transition } from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import type { Cube } from '../boolean/cube.ts';
import { InputError } from '../derivation/diagnostic.ts';
import type { Outline } from './design.ts';
import { commentText, identifierOf, Identifiers, type HdlLanguage } from './identifiers.ts';

export interface MachineOptions {
  /** Any text. The module or entity is named after it. */
  name: string;
  language: HdlLanguage;
  /** By state. Without them Verilog numbers the states, and VHDL has an enumeration. */
  codes?: readonly string[];
}

export interface Named {
  identifier: string;
  /** The name in the automaton as a comment, where the identifier differs. */
  note: string;
}

/** A channel with letters passes through a vector, which is compared with them or given them. */
interface HdlChannel {
  ports: string[];
  vector?: string;
  letters: Map<Cube, Named>;
}

/** What the two languages write differently in the logic of an automaton. */
export interface Syntax {
  bit(vector: string, index: number): string;
  level(digit: string): string;
  zeros(width: number): string;
  assign(target: string, value: string): string;
  isLevel(signal: string, digit: string): string;
  equals: string;
  and: string;
  when(condition: string, body: string[]): string[];
}

export const MACHINE_REMARK = 'Where the automaton leaves a choice, it keeps its state and gives 0.';

/** An automaton under the names of one language. Throws `InputError` if its transitions disagree. */
export class MachineDesign {
  readonly name: string;
  readonly ports: Outline['ports'];
  readonly clock: string;
  readonly reset: string;
  readonly state: string;
  readonly next: string;
  readonly stateType: string;
  readonly states: Named[];
  readonly initial: string;
  readonly input: HdlChannel;
  readonly output: HdlChannel;
  readonly mark: HdlChannel;
  private readonly machine: Machine;

  constructor(machine: Machine, { name, language }: MachineOptions) {
    const conflict = flawsOf(machine).find(({ kind }) => kind === 'conflict');
    if (conflict) throw new InputError(conflict.diagnostic);
    this.machine = machine;
    this.name = identifierOf(name, language, 'automaton');
    const identifiers = new Identifiers(language);
    const comment = language === 'verilog' ? '//' : '--';
    const named = (names: readonly string[]) =>
      identifiers.takeAll(names).map((identifier, at) => ({
        identifier,
        note: identifier === names[at] ? '' : ` ${comment} ${commentText(names[at]!, language)}`,
      }));

    const { input, output, mark } = machine;
    const bits = named([...input.bits, ...output.bits, ...mark.bits]);
    [this.clock, this.reset] = [identifiers.take('clock'), identifiers.take('reset')];
    const timing = [this.clock, this.reset].map((identifier) => ({ identifier, note: '' }));
    this.ports = [...timing, ...bits].map((port, at) => ({
      ...port,
      bits: [port.identifier],
      direction: at < timing.length + input.bits.length ? 'input' : 'output',
    }));
    identifiers.take(this.name);
    // A state called by its number reads best as `s0`.
    this.states = named(machine.states.map((state) => state.name.replace(/^\d+$/, 's$&')));
    this.initial = this.states[machine.initial]!.identifier;

    const channel = (own: Channel, vector: string): HdlChannel => {
      const letters = own.bits.length ? (own.letters ?? []) : [];
      const names = named(letters.map((letter) => letter.name));
      return {
        ports: bits.splice(0, own.bits.length).map(({ identifier }) => identifier),
        vector: letters.length ? identifiers.take(vector) : undefined,
        letters: new Map(letters.map(({ code }, at) => [code, names[at]!])),
      };
    };
    this.input = channel(input, 'input_letter');
    this.output = channel(output, 'output_letter');
    this.mark = channel(mark, 'mark_letter');
    this.state = identifiers.take('state');
    this.next = identifiers.take('next_state');
    this.stateType = identifiers.take('state_type');
  }

  /** What holds unless a state or a transition says otherwise. */
  defaults({ assign, level, zeros }: Syntax): string[] {
    return [
      assign(this.next, this.state),
      ...[this.output, this.mark].flatMap(({ ports, vector }) =>
        vector ? assign(vector, zeros(ports.length)) : ports.map((port) => assign(port, level('0'))),
      ),
    ];
  }

  /** By state. Each transition has an `if` of its own and sets only what it names, so those that overlap add up. */
  statements(syntax: Syntax): string[][] {
    const { assign, bit, level, isLevel, equals, and, when } = syntax;
    const giving = ({ ports, vector, letters }: HdlChannel, value: Cube) =>
      vector && letters.has(value)
        ? [assign(vector, letters.get(value)!.identifier)]
        : ports.flatMap((port, at) =>
            value[at] === '1' ? assign(vector ? bit(vector, ports.length - 1 - at) : port, level('1')) : [],
          );
    const condition = (cube: Cube) => {
      const { ports, vector, letters } = this.input;
      if (letters.has(cube)) return vector + equals + letters.get(cube)!.identifier;
      return ports.flatMap((port, at) => (cube[at] === 'X' ? [] : isLevel(port, cube[at]!))).join(and);
    };
    const branch = ({ when: cube, to, output }: Transition) => {
      const moving = to === null ? [] : [assign(this.next, this.states[to]!.identifier)];
      const [test, body] = [condition(cube), [...moving, ...giving(this.output, output)]];
      return test && body.length ? when(test, body) : body;
    };
    return transitionsByState(this.machine).map((rows, state) => [
      ...giving(this.mark, this.machine.states[state]!.mark),
      ...rows.flatMap(branch),
    ]);
  }
}
