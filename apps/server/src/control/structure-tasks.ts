import type { Machine } from '@sintez/core/automata';
import { unlessRefused, type Derivation } from '@sintez/core/derivation';
import {
  deriveEncoding,
  deriveRaces,
  encodedPla,
  encodeStates,
  racesOf,
  switchingOf,
  withOutputsByFrequency,
} from '@sintez/core/encoding';
import { deriveControl, designControl, type ControlOptions } from '@sintez/coursework';
import type { Content } from '../documents/kinds/kind.ts';
import { constantCase } from '../graphql/enums.ts';
import { namesIn, stateCodes } from './outline.ts';
import { subjectOf } from './subject.ts';

export interface Coding {
  machine: Machine;
  options: ControlOptions;
}

interface Building {
  content: Content;
  options: ControlOptions;
}

const encodingOf = ({ encoding, codes }: ControlOptions) => encoding ?? (codes ? 'given' : 'binary');

function encode({ machine: given, options }: Coding) {
  const machine = options.outputsByFrequency ? withOutputsByFrequency(given) : given;
  return { machine, ...encodeStates(machine, encodingOf(options), { given: options.codes }) };
}

export type Coded = ReturnType<typeof encode>;

function races({ machine, codes }: Coded) {
  const { state, input } = namesIn(machine);
  return racesOf(machine, codes).map(({ from, when, to, bits, through, critical }) => ({
    from: state(from),
    input: input(when),
    to: state(to),
    bits,
    through: through.map(state),
    critical,
  }));
}

function deriveCoding(coding: Coding): Derivation {
  const { machine, options } = coding;
  const { codes: given, outputsByFrequency } = options;
  const working = deriveEncoding(machine, encodingOf(options), { given, outputsByFrequency });
  const hasRaces = working.sections?.some(({ id }) => id === 'races');
  const coded = !hasRaces && unlessRefused(() => encode(coding));
  return { sections: coded ? [working, deriveRaces(coded.machine, coded.codes)] : [working] };
}

function structure({ content, options }: Building) {
  const { method, encoding, codes, structure: built } = designControl(subjectOf(content), options);
  const { plan, circuit, cost } = built.result;
  return {
    method: constantCase(method),
    flipFlop: plan.flipFlop,
    encoding: constantCase(encoding),
    codes: stateCodes(plan.table, codes),
    steps: built.stages.map((stage) => ({
      saving: stage.saving && constantCase(stage.saving),
      kept: stage.kept,
      cost: stage.cost,
    })),
    textbook: { circuit, cost },
  };
}

export type BuiltStructure = Building & ReturnType<typeof structure>;

export const structureTasks = {
  encode,
  switches: ({ machine, codes }: Coded) => switchingOf(machine, codes).switches,
  encodedPla: ({ machine, codes, terms }: Coded) => encodedPla(machine, codes, terms),
  races,
  deriveCoding,
  structure,
  deriveStructure: ({ content, options }: Building) => deriveControl(subjectOf(content), options),
};
