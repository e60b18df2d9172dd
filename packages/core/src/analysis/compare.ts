import { vectorOf, type Specification } from '../boolean/specification.ts';
import { checkCircuit } from '../circuit/check.ts';
import type { Netlist } from '../circuit/circuit.ts';
import { refuse } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { ternaryLevels } from './hazards/transition.ts';
import { messages } from './messages.ts';
import { compareBySat, type Comparison } from './miter.ts';
import { tableOfCircuit } from './structure.ts';

/** Two larger circuits are compared sooner by SAT than row by row. */
const MAX_TABLED_INPUTS = 12;
const MAX_NAMED_PORTS = 16;

interface Counterexample {
  /** In the order of the circuit's inputs. */
  vector: string;
  /** The circuit's name for it. */
  output: string;
  actual: 0 | 1;
  expected: 0 | 1;
}

export interface DesignComparison {
  verdict: Comparison['verdict'];
  method: 'table' | 'sat';
  /** The names differ, so the ports were paired in their order. */
  byPosition: { inputs: boolean; outputs: boolean };
  counterexample?: Counterexample;
  /** The verdict in words, then how the ports were paired. */
  messages: Message[];
}

const listed = (names: readonly string[]) =>
  names.slice(0, MAX_NAMED_PORTS).join(', ') + (names.length > MAX_NAMED_PORTS ? ', …' : '') || '—';

/** For each of the other design's ports, the place of the circuit's own. */
function pair(side: 'inputs' | 'outputs', own: readonly string[], other: readonly string[]) {
  if (own.length !== other.length)
    refuse(
      messages.portCounts({
        side,
        count: own.length,
        own: listed(own),
        otherCount: other.length,
        other: listed(other),
      }),
    );
  for (const spell of [(name: string) => name, (name: string) => name.toLowerCase()]) {
    const known = new Map(own.map((name, place) => [spell(name), place]));
    const places = other.flatMap((name) => known.get(spell(name)) ?? []);
    if (new Set(places).size === own.length) return { places, notes: [] };
  }
  const pairs = listed(own.map((name, place) => `${name} ↔ ${other[place]}`));
  return { places: [...own.keys()], notes: [messages.byPosition({ side, pairs })] };
}

/** The first output on which the circuit is wrong. `circuit` has its ports in the other design's order. */
function wrongOutput(
  circuit: Netlist,
  other: Netlist | Specification,
  vector: string,
): Omit<Counterexample, 'vector'> {
  const levels = ternaryLevels(circuit, vector);
  const otherLevels = 'gates' in other ? ternaryLevels(other, vector) : undefined;
  for (const [place, { name, signal }] of circuit.outputs.entries()) {
    const wanted = other.outputs[place]!;
    const expected =
      'table' in wanted ? wanted.table[parseInt(`0${vector}`, 2)] : otherLevels!.get(wanted.signal);
    const actual = levels.get(signal) ? 1 : 0;
    if (`${expected}` === `${1 - actual}`) return { output: name, actual, expected: actual ? 0 : 1 };
  }
  throw new Error('a counterexample shows no difference');
}

function compareByTable(circuit: Netlist, other: Netlist | Specification): Comparison {
  const result = checkCircuit(circuit, 'gates' in other ? tableOfCircuit(other) : other);
  return result.verdict === 'equal'
    ? result
    : { verdict: 'different', vector: vectorOf(result.row, circuit.inputs.length) };
}

/** Whether a combinational circuit computes a function, on the rows where that is defined, or what another circuit does. */
export async function compareDesigns(
  circuit: Netlist,
  other: Netlist | Specification,
): Promise<DesignComparison> {
  if (circuit.flipFlops.length || ('gates' in other && other.flipFlops.length)) refuse(messages.memory());
  const namesOf = ({ outputs }: typeof other) => outputs.map(({ name }) => name);
  const inputs = pair('inputs', circuit.inputs, other.inputs);
  const outputs = pair('outputs', namesOf(circuit), namesOf(other));
  const aligned = {
    ...circuit,
    inputs: inputs.places.map((place) => circuit.inputs[place]!),
    outputs: outputs.places.map((place) => circuit.outputs[place]!),
  };
  const bySat = 'gates' in other && circuit.inputs.length > MAX_TABLED_INPUTS;
  const result = bySat ? await compareBySat(aligned, other) : compareByTable(aligned, other);
  const method = bySat ? 'sat' : 'table';
  const answer = (verdict: Message): DesignComparison => ({
    verdict: result.verdict,
    method,
    byPosition: { inputs: inputs.notes.length > 0, outputs: outputs.notes.length > 0 },
    messages: [verdict, ...inputs.notes, ...outputs.notes],
  });
  if (result.verdict !== 'different') {
    const isPartial = other.outputs.some((output) => 'table' in output && output.table.includes('d'));
    return answer(
      result.verdict === 'equal'
        ? messages.equal({ how: isPartial ? 'partial' : method })
        : messages.outOfBudget(),
    );
  }
  const digits = new Map(aligned.inputs.map((input, place) => [input, result.vector[place]]));
  const counterexample = {
    vector: circuit.inputs.map((input) => digits.get(input)).join(''),
    ...wrongOutput(aligned, other, result.vector),
  };
  return {
    ...answer(messages.different({ ...counterexample, inputs: listed(circuit.inputs) })),
    counterexample,
  };
}
