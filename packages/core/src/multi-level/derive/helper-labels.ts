import type { Definition } from '../../boolean/formula.ts';
import type { Specification } from '../../boolean/specification.ts';
import type { Netlist } from '../../circuit/circuit.ts';
import { signalTables } from '../../circuit/simulate.ts';
import { DEFAULT_TARGET } from '../../circuit/target.ts';
import { netlistOf } from '../graph/netlist.ts';
import { graphOfDefinitions } from '../textbook.ts';

const MAX_INPUTS = 10;

/** The gates of a circuit, in any basis, that compute a helper function of the formulas (`φ`) or its inverse (`!φ`). */
export function helperLabels(
  circuit: Netlist,
  { inputs, outputs }: Specification,
  definitions: readonly Definition[],
): Record<string, string> {
  const helpers = definitions.filter(({ name }) => !outputs.some((output) => output.name === name));
  if (!helpers.length || inputs.length > MAX_INPUTS) return {};
  const pins = { inputs, outputs: helpers };
  const own = netlistOf(graphOfDefinitions(definitions, pins, DEFAULT_TARGET), pins, DEFAULT_TARGET);
  const names = new Map<string, string>();
  signalTables(
    own,
    own.outputs.map(({ signal }) => signal),
  ).forEach((table, index) => {
    const { name } = helpers[index]!;
    names.set(table, name).set(
      table.replace(/./g, (value) => (value === '0' ? '1' : '0')),
      `!${name}`,
    );
  });
  const ids = circuit.gates.map(({ id }) => id);
  const tables = signalTables(circuit, ids);
  return Object.fromEntries(
    ids.flatMap((id, index) => (names.has(tables[index]!) ? [[id, names.get(tables[index]!)!]] : [])),
  );
}
