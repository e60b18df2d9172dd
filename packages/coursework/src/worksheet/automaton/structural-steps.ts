import type { Channel } from '@sintez/core/automata';
import { and, coverFormula, cubeFormula, or } from '@sintez/core/boolean';
import type { FlipFlopType } from '@sintez/core/circuit';
import { refuse } from '@sintez/core/derivation';
import type { Step } from '../task.ts';
import { binaryCodes, codedExample, CODES_EXAMPLE, excitationExample, pinsOf, registerOf } from './coding.ts';
import { messages } from './messages.ts';
import { readTable } from './read-table.ts';
import { prompts } from './step-messages.ts';
import { excitationsOf, nextCodesOf } from './structural.ts';
import type { Table } from './table.ts';
import { placeOf } from './words.ts';
import { coverOf, linesOf, someInput, writeTable, written } from './writing.ts';

function legendOf(...channels: Channel[]) {
  const codes = channels.flatMap(({ letters, bits }) =>
    letters ? `${letters.map(({ name, code }) => `${name} = ${code}`).join(', ')} (${bits.join(' ')})` : [],
  );
  return codes.length ? prompts.legend({ codes: codes.join('; ') }) : '';
}

/** The steps that encode an automaton. They show only its alphabets. `of` tells the automata of one task apart. */
export function structuralSteps(table: Table, flipFlop: FlipFlopType, of: string) {
  const { input, output } = table;
  const taken = [...pinsOf(flipFlop, 32), ...registerOf(32)];
  const name = [...input.bits, ...output.bits].find((bit) => placeOf(taken, bit) >= 0);
  if (name) refuse(messages.takenName({ name }));
  const pins = pinsOf(flipFlop, 2);
  const about = {
    type: flipFlop.toUpperCase(),
    pins: pins.join(', '),
    inputs: input.bits.join(', ') || '–',
    outputs: output.bits.join(', '),
  };
  const made = (kind: string, prompt: Step['prompt'], example: string) => ({
    prompt,
    input: { kind: 'text' as const, example },
    check: { kind, of, flipFlop },
  });
  const factor = input.letters ? input.bits[0] : someInput(table);
  return {
    codes: made('codes', prompts.codes(), CODES_EXAMPLE),
    'coded-table': made('coded-table', prompts.codedTable({ legend: legendOf(input) }), codedExample(table)),
    excitations: made('excitations', prompts.excitations(about), excitationExample(table, flipFlop)),
    equations: made(
      'equations',
      prompts.equations({ ...about, legend: legendOf(input, output) }),
      `${pins[0]} = c1 ${factor} ∨ c2\n${output.bits[0]} = ¬Q1 Q2`,
    ),
  };
}

/** The text of a right answer, with the states coded by their places. */
export function solveStructural({ check }: Step, table: Table): string {
  const [codes, flipFlop] = [binaryCodes(table), check.flipFlop as FlipFlopType];
  const { states, input, output } = table;
  const next = nextCodesOf(table, codes);
  const excitations = excitationsOf(flipFlop, codes, next);
  if (check.kind === 'codes') return states.map(({ name }, state) => `${name} = ${codes[state]}`).join('\n');
  if (check.kind !== 'equations') {
    const values = check.kind === 'coded-table' ? next : excitations;
    return codes
      .flatMap((code, state) => linesOf(table, (at) => [code, values[state]![at]!.replaceAll('d', '-')]))
      .join('\n');
  }
  const bits = codes[0]!.length;
  return [...pinsOf(flipFlop, bits), ...output.bits]
    .map((name, bit) => {
      const terms = states.flatMap(({ outputs }, state) =>
        coverOf(table, (at) => (excitations[state]![at]! + outputs[at]!)[bit] === '1').map((cube) =>
          and([
            cubeFormula(codes[state]!, registerOf(bits), 'dnf'),
            ...(/[01]/.test(cube) ? [coverFormula([cube], input.bits, 'dnf')] : []),
          ]),
        ),
      );
      return `${name} = ${written(or(terms))}`;
    })
    .join('\n');
}

/** The states in the order in which the written table names them, which is how they are coded when no codes are asked for. */
export const asWritten = (table: Table): Table => readTable(writeTable(table), table) as Table;
