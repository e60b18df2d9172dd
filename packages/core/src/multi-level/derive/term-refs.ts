import { forEachRow } from '../../boolean/cube.ts';
import type { Specification } from '../../boolean/specification.ts';
import type { Netlist } from '../../circuit/circuit.ts';
import { signalTables } from '../../circuit/simulate.ts';
import { append } from '../../collections/groups.ts';
import { termRef } from '../../two-level/derive/notation.ts';
import type { Route } from '../textbook.ts';

const MAX_INPUTS = 8;

/**
 * For each gate, a term of the route's minimal covers that it stands for. Factoring merges terms, so a term
 * goes to the gate that is set (or, for a CNF, cleared) on all of its rows and on the fewest others.
 */
export function termRefs(
  circuit: Netlist,
  { inputs, outputs }: Specification,
  { form, covers }: Route,
): Record<string, string> {
  if (inputs.length > MAX_INPUTS) return {};
  const value = form === 'dnf' ? '1' : '0';
  const tables = signalTables(
    circuit,
    circuit.gates.map(({ id }) => id),
  );
  const gates = circuit.gates
    .map(({ id }, index) => ({ id, table: tables[index]!, rows: tables[index]!.split(value).length }))
    .sort((a, b) => a.rows - b.rows);
  const refs = new Map<string, string[]>();
  covers.forEach(({ table, minimalCovers }, output) => {
    const implicants = gates.filter((gate) =>
      [...table].every((own, row) => own === 'd' || own === value || gate.table[row] !== value),
    );
    for (const cube of minimalCovers[0]!) {
      const rows: number[] = [];
      forEachRow(cube, (row) => table[row] === value && rows.push(row));
      const id = implicants.find((gate) => rows.every((row) => gate.table[row] === value))?.id;
      if (id) append(refs, id, termRef({ name: outputs[output]!.name, inputs, form }, cube));
    }
  });
  return Object.fromEntries([...refs].map(([id, terms]) => [id, terms.join(' ')]));
}
