import { isWhole, modelOf, nameNotation, toMealy, toMoore, vectorNotation } from '@sintez/core/automata';
import { refuse } from '@sintez/core/derivation';
import { Random } from '@sintez/core/search';
import { cellKey } from '../task.ts';
import type { TemplateDefinition } from '../template.ts';
import { checkers, flatOf, machineOf, otherModel, ticksOf } from './checkers.ts';
import { messages } from './messages.ts';
import { PARTITION_EXAMPLE, writePartitions } from './partitions.ts';
import { heads, prompts, titles } from './step-messages.ts';
import { asWritten, solveStructural, structuralSteps } from './structural-steps.ts';
import { minimalOf, type Table } from './table.ts';
import { tableExample, writeOutput, writeTable } from './writing.ts';

const LIMITS = { states: 16, inputs: 8, outputs: 8 };
const WORD_LENGTH = 8;
const WEIGHTS: Record<keyof typeof titles, number> = {
  reaction: 1,
  conversion: 2,
  partitions: 2,
  minimal: 2,
  codes: 1,
  'coded-table': 1,
  excitations: 2,
  equations: 3,
};

const tableStep = (kind: 'conversion' | 'minimal', table: Table) => ({
  prompt: prompts[kind]({ model: table.model }),
  input: { kind: 'text' as const, example: tableExample(table) },
  check: { kind },
});

export const automaton: TemplateDefinition<'automaton'> = {
  subject: 'automaton',
  outline: Object.entries(WEIGHTS).map(([id, weight]) => ({
    id,
    weight,
    title: titles[id as keyof typeof titles](),
  })),
  steps({ machine }, { flipFlop = 'd' }) {
    const { states, input, output, mark } = machine;
    const [inputs, outputs] = [
      input.letters?.length ?? 2 ** input.bits.length,
      output.bits.length + mark.bits.length,
    ];
    const fits =
      states.length >= 2 &&
      states.length <= LIMITS.states &&
      inputs >= 2 &&
      inputs <= LIMITS.inputs &&
      outputs >= 1 &&
      outputs <= LIMITS.outputs;
    if (!fits || modelOf(machine) === 'combined' || !isWhole(machine)) refuse(messages.size(LIMITS));
    const table = flatOf(machine);
    const { model, vectors } = table;
    const word = new Random(states.length).shuffle(
      Array.from({ length: WORD_LENGTH }, (_, at) => at % inputs),
    );
    return {
      reaction: {
        prompt: prompts.reaction({ model, state: nameNotation(states[machine.initial]!.name) }),
        input: {
          kind: 'grid',
          heads: [heads.tick(), heads.input()],
          columns: (['state', 'output'] as const).map((key) => ({ key, title: heads[key]() })),
          rows: word.map((own, at) => ({
            key: `${at + 1}`,
            cells: [`${at + 1}`, vectorNotation(input, vectors[own]!)],
          })),
        },
        check: { kind: 'reaction', word },
      },
      conversion: tableStep('conversion', otherModel(table)),
      partitions: {
        prompt: prompts.partitions({ model }),
        input: { kind: 'text', example: PARTITION_EXAMPLE },
        check: { kind: 'partitions' },
      },
      minimal: tableStep('minimal', table),
      ...structuralSteps(table, flipFlop, 'minimal'),
    };
  },
  checkers,
  solve(step, task) {
    const machine = machineOf(task);
    const given = flatOf(machine);
    const text = (own: string) => ({ text: own, fields: {} });
    switch (step.check.kind) {
      case 'reaction': {
        const cells = ticksOf(step, given).flatMap(({ tick, to, output }) => [
          [cellKey(`${tick}`, 'state'), given.states[to]!.name],
          [cellKey(`${tick}`, 'output'), writeOutput(given.output, output)],
        ]);
        return { text: '', fields: Object.fromEntries(cells) };
      }
      case 'conversion':
        return text(
          writeTable(flatOf(given.model === 'mealy' ? toMoore(machine).machine : toMealy(machine))),
        );
      case 'partitions':
        return text(writePartitions(given));
      case 'minimal':
        return text(writeTable(minimalOf(given)));
      default:
        return text(
          solveStructural(
            step,
            task.steps.some(({ id }) => id === 'minimal') ? asWritten(minimalOf(given)) : given,
          ),
        );
    }
  },
};
