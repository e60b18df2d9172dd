import { minimizeMachine } from '@sintez/core/automata';
import { readAutomaton, writeKiss } from '@sintez/core/automaton-files';
import { InputError } from '@sintez/core/derivation';
import { encodedPla, encodeStates as findCodes, ENCODINGS } from '@sintez/core/encoding';
import { checkChart, readLsa } from '@sintez/core/gsa';
import { buildDevice, readProgram, SCHEMES, writeHardware } from '@sintez/core/microcode';
import { optimiseStructure } from '@sintez/core/structure';
import { automatonOf, designControl } from '@sintez/coursework';
import { choiceOf, searchOf, targetOf, textOf } from './arguments.ts';
import { publicly } from './refusals.ts';
import type { Automaton, Circuit, Encoding, FlipFlopType, Pla, SynthesisOptions } from './types.ts';

const machineOf = (automaton: Automaton) =>
  readAutomaton(textOf('kiss2', automaton?.kiss2), 'automaton.kiss2').machine;

const encodingOf = (encoding?: Encoding) =>
  choiceOf(
    'encoding',
    encoding,
    ENCODINGS.filter((own) => own !== 'given'),
  );

/** The automaton of a marked GSA, by default Mealy's. It is not minimised. */
export function automatonOfLsa(text: string, options: { model?: 'mealy' | 'moore' } = {}): Automaton {
  return publicly(() => {
    const model = choiceOf('model', options.model, ['mealy', 'moore']);
    const chart = readLsa(textOf('text', text));
    const [error, ...more] = checkChart(chart, { model }).filter(({ severity }) => severity === 'error');
    if (error) throw new InputError(error, ...more);
    return { kiss2: writeKiss(automatonOf({ chart }, { model, minimize: false })) };
  });
}

/** The automaton with the fewest states that does all that the given one specifies from its reset state. */
export function minimizeAutomaton(automaton: Automaton): Automaton & { states: number; proven: boolean } {
  return publicly(() => {
    const { machine, proven } = minimizeMachine(machineOf(automaton));
    return { kiss2: writeKiss(machine), states: machine.states.length, proven };
  });
}

/** The PLA reads the inputs and then the code bits, and gives the next code bits and then the outputs. */
export interface StateCodes extends Pla {
  codes: Record<string, string>;
}

/** A code for every state, none merged. The default `encoding` is `binary`. */
export function encodeStates(automaton: Automaton, options: { encoding?: Encoding } = {}): StateCodes {
  return publicly(() => {
    const machine = machineOf(automaton);
    const { codes, terms } = findCodes(machine, encodingOf(options.encoding) ?? 'binary');
    return {
      codes: Object.fromEntries(machine.states.map(({ name }, at) => [name, codes[at]!])),
      pla: encodedPla(machine, codes, terms),
    };
  });
}

/** A circuit with flip-flops, by default of type D, for the minimised automaton. It is proven against the automaton. */
export function synthesizeAutomaton(
  automaton: Automaton,
  options: SynthesisOptions & { flipFlop?: FlipFlopType; encoding?: Encoding } = {},
): Promise<Circuit> {
  return publicly(async () => {
    const search = searchOf(options);
    const { structure } = designControl(
      { machine: machineOf(automaton) },
      {
        target: targetOf(options),
        flipFlop: choiceOf('flipFlop', options.flipFlop, ['d', 't', 'rs', 'jk']),
        encoding: encodingOf(options.encoding),
      },
    );
    return (search.effort === 0 ? structure.result : optimiseStructure(structure, search)).circuit;
  });
}

export interface MicroprogramOptions {
  /** The default is `explicit`. */
  control?:
    | 'hardwired'
    | 'address-rom'
    | 'explicit'
    | 'partial'
    | 'short-cycle'
    | 'regular'
    | 'natural'
    | 'predictive';
  pipelined?: boolean;
}

/** The Verilog module `top`, which runs a microprogram in block text. */
export function compileMicroprogram(text: string, options: MicroprogramOptions = {}): string {
  return publicly(() => {
    const scheme = choiceOf('control', options.control, SCHEMES) ?? 'explicit';
    const program = readProgram(textOf('text', text));
    return writeHardware(buildDevice(program, { scheme, pipelined: options.pipelined }));
  });
}
