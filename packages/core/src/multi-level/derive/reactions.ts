import { rowsWith, vectorOf, type Specification } from '../../boolean/specification.ts';
import type { Netlist } from '../../circuit/circuit.ts';
import { Simulator } from '../../circuit/simulate.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { messages } from '../messages.ts';

export const MAX_VECTORS = 8;

export function validateVectors(vectors: readonly string[], inputCount: number): void {
  if (vectors.length > MAX_VECTORS)
    refuse(messages.manyVectors({ count: vectors.length, most: MAX_VECTORS }));
  const bad = vectors.find((vector) => vector.length !== inputCount || /[^01]/.test(vector));
  if (bad !== undefined) refuse(messages.badVector({ vector: bad.slice(0, 40), count: inputCount }));
}

/** The value of every wire on each of the vectors. */
export function reactionsOf(circuit: Netlist, vectors: readonly string[]): Record<string, string> {
  validateVectors(vectors, circuit.inputs.length);
  const simulator = new Simulator(circuit);
  simulator.run(
    circuit.inputs.map((_, input) =>
      vectors.reduce((word, vector, bit) => word | (Number(vector[input]) << bit), 0),
    ),
  );
  const signals = [
    ...circuit.inputs.flatMap((input) => [input, `!${input}`]),
    ...circuit.gates.map(({ id }) => id),
    '0',
    '1',
  ];
  return Object.fromEntries(
    signals.map((signal) => [signal, vectors.map((_, bit) => (simulator.read(signal) >> bit) & 1).join('')]),
  );
}

/** Up to `count` defined rows, chosen so that as many outputs as possible take both values. */
export function tellingVectors({ inputs, outputs }: Specification, count: number): string[] {
  // Rows from the middle of the table have inputs of both values, which makes a better example than 00…0.
  const defined = rowsWith(outputs[0]!.table, '01');
  const middle = Math.floor(defined.length * 0.4);
  const rows = [...defined.slice(middle), ...defined.slice(0, middle)].slice(0, 4096);
  const chosen: number[] = [];
  const news = (row: number) =>
    outputs.filter(({ table }) => table[row] !== 'd' && chosen.every((other) => table[other] !== table[row]))
      .length;
  while (chosen.length < count && rows.length) {
    const best = rows.reduce((most, row) => (news(row) > news(most) ? row : most));
    chosen.push(...rows.splice(rows.indexOf(best), 1));
  }
  return chosen.map((row) => vectorOf(row, inputs.length));
}
