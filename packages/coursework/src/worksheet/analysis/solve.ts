import { checkingTest, piCover } from '@sintez/core/analysis';
import { coverFormula } from '@sintez/core/boolean';
import { minimize } from '@sintez/core/two-level';
import { written } from '../automaton/writing.ts';
import { cellKey, type Answer, type GridInput, type Step, type Task } from '../task.ts';
import { circuitOf, faultsOf, functionsOf, hazardsOf, numbersOf, wiresOf } from './facts.ts';

export function solve({ check, input }: Step, task: Task): Answer {
  const [circuit, { inputs, outputs }] = [circuitOf(task), functionsOf(task)];
  const listed = (items: string[]) => ({ text: items.join(' ') || '–', fields: {} });
  const cells = (valueAt: (row: string, column: string) => string | number | undefined) => {
    const { rows, columns } = input as GridInput;
    const entries = rows.flatMap((row) =>
      columns.map(({ key }) => [cellKey(row.key, key), `${valueAt(row.key, key)}`]),
    );
    return { text: '', fields: Object.fromEntries(entries) };
  };
  switch (check.kind) {
    case 'formula': {
      const lines = outputs.map(
        ({ name, table }) => `${name} = ${written(coverFormula(minimize(table).cubes, inputs, 'dnf'))}`,
      );
      return { text: lines.join('\n'), fields: {} };
    }
    case 'table':
    case 'reactions': {
      const wires = wiresOf(circuit);
      return cells((row, name) => wires.get(name)![parseInt(row, check.kind === 'table' ? 10 : 2)]);
    }
    case 'cover': {
      const form = check.form === 'dnf' ? 'dnf' : 'cnf';
      const found = piCover(circuit, circuit.outputs[0]!.signal, form === 'dnf' ? 1 : 0);
      return listed(found?.cover ?? minimize(outputs[0]!.table, { form }).cubes);
    }
    case 'hazards':
      return listed(hazardsOf(task));
    case 'test': {
      const faults = faultsOf(task);
      return listed(checkingTest(faults).rows.map((row) => faults.vectors[row]!));
    }
    default: {
      const numbers = numbersOf(task, check.kind);
      return cells((row) => numbers.get(row));
    }
  }
}
