import type { Netlist, Signal } from '../circuit/circuit.ts';
import { loadSolver } from './clauses.ts';

const CONFLICTS = 300_000;

export type Comparison = { verdict: 'equal' | 'out-of-budget' } | { verdict: 'different'; vector: string };

/** Compares two combinational circuits of any size by SAT. Their inputs and outputs pair up by position. */
export async function compareBySat(
  first: Netlist,
  second: Netlist,
  conflicts = CONFLICTS,
): Promise<Comparison> {
  const clauses = (await loadSolver())();
  const variables = first.inputs.map(() => clauses.variable());
  const [left, right] = [first, second].map(({ inputs, gates, outputs }) => {
    const literals = new Map<Signal, number>([
      ['0', -clauses.TRUE],
      ['1', clauses.TRUE],
    ]);
    inputs.forEach((input, place) =>
      literals.set(input, variables[place]!).set(`!${input}`, -variables[place]!),
    );
    for (const { id, type, inputs: pins } of gates)
      literals.set(
        id,
        clauses.gate(
          type,
          pins.map((pin) => literals.get(pin)!),
        ),
      );
    return outputs.map(({ signal }) => literals.get(signal)!);
  }) as [number[], number[]];
  clauses.require(left.map((literal, output) => clauses.xor(literal, right[output]!)));
  const model = clauses.solve(variables, conflicts);
  if (typeof model === 'string') return { verdict: model === 'impossible' ? 'equal' : model };
  return { verdict: 'different', vector: model.map(Number).join('') };
}
