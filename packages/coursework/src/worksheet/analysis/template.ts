import { fitsFaultTable, tableOfCircuit } from '@sintez/core/analysis';
import { coveredValue, vectorOf, type Form } from '@sintez/core/boolean';
import { refuse, symbol, type Content } from '@sintez/core/derivation';
import { Random } from '@sintez/core/search';
import { tableGrid, vectorGrid } from '../function/templates.ts';
import type { GridInput } from '../task.ts';
import type { TemplateDefinition } from '../template.ts';
import { checkers } from './checkers.ts';
import { wiresOf } from './facts.ts';
import { messages } from './messages.ts';
import { solve } from './solve.ts';
import { prompts, titles } from './step-messages.ts';

const LIMITS = { inputs: 6, outputs: 4, gates: 30 };
const WEIGHTS: Record<keyof typeof titles, number> = {
  formula: 2,
  table: 2,
  levels: 1,
  figures: 1,
  reactions: 1,
  'pi-ones': 2,
  'pi-zeros': 2,
  hazards: 2,
  test: 3,
};

const numberGrid = (head: Content, title: Content, rows: [string, Content][]): GridInput => ({
  kind: 'grid',
  heads: [head],
  columns: [{ key: 'value', title }],
  rows: rows.map(([key, cell]) => ({ key, cells: [cell] })),
});

export const analysis: TemplateDefinition<'circuit'> = {
  subject: 'circuit',
  outline: Object.entries(WEIGHTS).map(([id, weight]) => ({
    id,
    weight,
    title: titles[id as keyof typeof titles](),
  })),
  steps({ circuit }) {
    const { inputs, outputs, gates, flipFlops } = circuit;
    const isWithin = (['inputs', 'outputs', 'gates'] as const).every(
      (part) => circuit[part].length > 0 && circuit[part].length <= LIMITS[part],
    );
    if (!isWithin || inputs.length < 2 || flipFlops.length || !fitsFaultTable(circuit))
      refuse(messages.size(LIMITS));
    const width = inputs.length;
    const about = { inputs: inputs.join(' '), name: symbol(outputs[0]!.name) };
    const text = (...items: string[]) => ({
      kind: 'text' as const,
      example: items.map((item) => item.slice(0, width)).join(' '),
    });
    const cover = (form: Form) => ({
      prompt: prompts.cover({ ...about, value: coveredValue(form) }),
      input: text('0X1X0X', 'X1101X'),
      check: { kind: 'cover', form },
    });
    // Vectors chosen by the function would hint at its values.
    const vectors = new Random(gates.length)
      .shuffle(Array.from({ length: 2 ** width }, (_, row) => vectorOf(row, width)))
      .slice(0, 3);
    const wires = [...wiresOf(circuit)].map(([name, table]) => ({ name, table }));
    return {
      formula: {
        prompt: prompts.formula(),
        input: { kind: 'formulas', inputs, outputs: outputs.map(({ name }) => name) },
        check: { kind: 'formula' },
      },
      table: { prompt: prompts.table(), input: tableGrid(tableOfCircuit(circuit)), check: { kind: 'table' } },
      levels: {
        prompt: prompts.levels(),
        input: numberGrid(
          messages.gate(),
          messages.level(),
          gates.map(({ id }) => [id, symbol(id)]),
        ),
        check: { kind: 'levels' },
      },
      figures: {
        prompt: prompts.figures(),
        input: numberGrid(messages.figure(), messages.value(), [
          ['cost', messages.cost()],
          ['delay', messages.delay()],
        ]),
        check: { kind: 'figures' },
      },
      reactions: {
        prompt: prompts.reactions(),
        input: vectorGrid({ inputs, outputs: wires }, vectors, String),
        check: { kind: 'reactions' },
      },
      'pi-ones': cover('dnf'),
      'pi-zeros': cover('cnf'),
      hazards: {
        prompt: prompts.hazards(about),
        input: text('001101', '→', '011101'),
        check: { kind: 'hazards' },
      },
      test: { prompt: prompts.test(about), input: text('001101', '110010'), check: { kind: 'test' } },
    };
  },
  checkers,
  solve,
};
