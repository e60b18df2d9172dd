import { codeLength, type Machine } from '@sintez/core/automata';
import { InputError, refuse, say, type Derivation } from '@sintez/core/derivation';
import { deriveEncoding, encodeStates, withOutputsByFrequency, type Encoding } from '@sintez/core/encoding';
import {
  deriveOptimised,
  deriveStructure,
  optimiseStructure,
  synthesizeStructure,
  type Optimised,
  type Structure,
} from '@sintez/core/structure';
import { synthesizeAbstract, type Automaton } from './abstract.ts';
import { messages } from './messages.ts';
import type { ControlMethod, ControlOptions, ControlSearch, ControlSubject } from './options.ts';

/** The most inputs and flip-flops whose maps can be drawn. */
const MAP_BITS = 6;

export interface ControlDesign {
  /** Absent for a GSA with too many paths to list. */
  machine?: Machine;
  method: ControlMethod;
  encoding: Encoding;
  /** By state. */
  codes: string[];
  structure: Structure;
}

/** The automaton to encode. One that exists only with nodes shows the encodings none of its transitions. */
function toEncode({ machine, withNodes }: Automaton, { outputsByFrequency }: ControlOptions): Machine {
  if (machine) return outputsByFrequency ? withOutputsByFrequency(machine) : machine;
  const { input, output, mark, states, initial } = withNodes;
  return { input, output, mark, states, initial, transitions: [] };
}

function methodOf({ machine }: Automaton, { method, savings }: ControlOptions): ControlMethod {
  const isSmall =
    machine?.input.letters && machine.input.bits.length + codeLength(machine.states.length) <= MAP_BITS;
  return method ?? (isSmall && !savings ? 'canonical' : 'table');
}

function encodingOf(
  { machine }: Automaton,
  { method, encoding, codes, flipFlop = 'd' }: ControlOptions,
): Encoding {
  if (method === 'shift-register')
    return !encoding || encoding === 'one-hot' ? 'one-hot' : refuse(messages.needsOneHot());
  const chosen = encoding ?? (codes && 'given');
  if (!machine)
    return !chosen || ['binary', 'one-hot', 'given'].includes(chosen)
      ? (chosen ?? 'binary')
      : refuse(messages.manyPaths());
  return chosen ?? (method === 'counter' ? 'sequential' : flipFlop === 'd' ? 'frequency' : 'switching');
}

export function designFor(automaton: Automaton, options: ControlOptions): ControlDesign {
  const { flipFlop = 'd', savings, target } = options;
  const [method, encoding] = [methodOf(automaton, options), encodingOf(automaton, options)];
  const machine = toEncode(automaton, options);
  const { codes } = encodeStates(machine, encoding, { given: options.codes });
  const structure = synthesizeStructure(automaton.machine ? machine : automaton.withNodes, {
    codes,
    flipFlop,
    savings,
    target,
    method: method === 'shift-register' ? 'table' : method,
    withNodes: automaton.withNodes,
  });
  return { machine: automaton.machine && machine, method, encoding, codes, structure };
}

/** The textbook's circuit for an automaton or a GSA, proven against the automaton. */
export const designControl = (subject: ControlSubject, options: ControlOptions = {}): ControlDesign =>
  designFor(synthesizeAbstract(subject, options), options);

export const optimiseControl = (
  subject: ControlSubject,
  options: ControlOptions = {},
  search?: ControlSearch,
): Optimised => optimiseStructure(designControl(subject, options).structure, search);

/** The whole working. Where the chosen codes or method are impossible, it ends with the reason. */
export function deriveControl(
  subject: ControlSubject,
  options: ControlOptions = {},
  optimised?: Optimised,
): Derivation {
  const automaton = synthesizeAbstract(subject, options);
  const sections = automaton.sections();
  try {
    sections.push(
      deriveEncoding(toEncode(automaton, options), encodingOf(automaton, options), { given: options.codes }),
    );
    const { structure } = designFor(automaton, options);
    sections.push(deriveStructure(structure), ...(optimised ? [deriveOptimised(optimised, structure)] : []));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    sections.push({
      id: 'no-circuit',
      title: messages.noCircuit(),
      blocks: [say(error.diagnostics[0].message, 'warning')],
    });
  }
  return { sections };
}
