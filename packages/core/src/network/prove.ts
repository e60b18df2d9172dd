import type { Clauses } from '../analysis/clauses.ts';
import type { Netlist, Signal } from '../circuit/circuit.ts';
import { Simulator } from '../circuit/simulate.ts';
import { Random } from '../search/random.ts';
import type { Reference } from './reference.ts';

const WORDS = 96;
const CONFLICTS_FOR_A_GATE = 300;
const CONFLICTS_FOR_AN_OUTPUT = 300_000;
/** A refuted guess costs a whole model, so guessing ends when the models have had so many gates in all. */
const MAX_MODEL_GATES = 3_000_000;

/** For each gate, a hash of its values on seeded vectors. That of its inverse is the negative, and that of a constant 0. */
function signatures(netlist: Netlist): Int32Array {
  const { inputs, gates } = netlist;
  const [simulator, random] = [new Simulator(netlist), new Random(1)];
  const [hashes, flips] = [new Int32Array(gates.length), new Int32Array(gates.length)];
  for (let word = 0; word < WORDS; word++) {
    simulator.run(inputs.map(() => random.bits()));
    gates.forEach(({ id }, gate) => {
      const value = simulator.read(id);
      if (!word) flips[gate] = -(value & 1);
      const mixed = Math.imul(hashes[gate]! ^ value ^ flips[gate]!, 0x9e3779b1);
      hashes[gate] = mixed ^ (mixed >>> 15);
    });
  }
  return hashes.map((hash, gate) => (hash >>> 1) * (flips[gate] ? -1 : 1));
}

/**
 * Compares by SAT wherever the reference cares. Gates that simulate alike are proven equal and merged from the
 * inputs on, which keeps each proof local: a plain miter of two multipliers would never end. It frees `clauses`.
 */
export function prove(
  circuit: Netlist,
  reference: Reference,
  clauses: Clauses,
): 'equal' | 'different' | 'out-of-budget' {
  const variables = reference.inputs.map(() => clauses.variable());
  const twins = new Map<number, number>();
  let wrongGuesses = 0;
  const differ = (a: number, b: number, conflicts: number, care = clauses.TRUE) =>
    a !== b && (clauses.allows([care, a, -b], conflicts) || clauses.allows([care, -a, b], conflicts));

  function encode(netlist: Netlist, merges: boolean): Map<Signal, number> {
    const literals = new Map<Signal, number>().set('0', -clauses.TRUE).set('1', clauses.TRUE);
    netlist.inputs.forEach((input, at) =>
      literals.set(input, variables[at]!).set(`!${input}`, -variables[at]!),
    );
    const hashes = signatures(netlist);
    netlist.gates.forEach(({ id, type, inputs }, gate) => {
      let literal = clauses.gate(
        type,
        inputs.map((pin) => literals.get(pin)!),
      );
      const hash = hashes[gate]!;
      const twin = twins.get(hash);
      if (twin === undefined) {
        if (hash) twins.set(hash, literal).set(-hash, -literal);
      } else if (merges && wrongGuesses * (reference.gates.length + circuit.gates.length) < MAX_MODEL_GATES) {
        if (differ(literal, twin, CONFLICTS_FOR_A_GATE)) wrongGuesses++;
        else literal = twin;
      }
      literals.set(id, literal);
    });
    return literals;
  }

  try {
    const [wanted, got] = [encode(reference, false), encode(circuit, true)];
    for (const [at, { signal }] of reference.outputs.entries()) {
      const answer = differ(
        wanted.get(signal)!,
        got.get(circuit.outputs[at]!.signal)!,
        CONFLICTS_FOR_AN_OUTPUT,
        wanted.get(reference.cares[at]!),
      );
      if (answer) return answer === true ? 'different' : answer;
    }
    return 'equal';
  } finally {
    clauses.dispose();
  }
}
