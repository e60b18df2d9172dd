import type { Definition, Formula } from '@sintez/core/boolean';
import { measured, type Circuit, type Gate, type Signal, type Target } from '@sintez/core/circuit';
import { refuse } from '@sintez/core/derivation';
import { combinationalCircuit, elaborate, type Library } from '@sintez/core/diagram';
import { fieldOf, type Answer } from '../task.ts';
import { readDefinitions } from './formulas.ts';
import { messages } from './messages.ts';

interface Ports {
  inputs: readonly string[];
  outputs: readonly string[];
}

export interface AnswerCircuit {
  /** Its inputs are in the task's order. It has those of the task's outputs that the answer gives. */
  circuit: Circuit;
  /** By name: the signal of each helper and output. */
  signals: Map<string, Signal>;
  definitions?: Definition[];
}

/** One gate for each operation as it is written. A bar is the basis's own inverter, and one on a name is built once. */
function gateForGate(
  definitions: Definition[],
  { inputs, outputs }: Ports,
  { basis, singlePhase }: Target,
): AnswerCircuit {
  const gates: Gate[] = [];
  const signals = new Map<string, Signal>();
  const inverses = new Map(singlePhase ? [] : inputs.map((name) => [name, `!${name}`]));
  // No name in a formula holds a dot.
  const gate = (type: Gate['type'], pins: Signal[]) =>
    `g.${gates.push({ id: `g.${gates.length + 1}`, type, inputs: pins })}`;
  function inverse(signal: Signal): Signal {
    if (!inverses.has(signal)) {
      const isUniversal = basis === 'nand' || basis === 'nor';
      inverses.set(
        signal,
        isUniversal
          ? gate(basis, [signal, signal])
          : basis === 'zhegalkin'
            ? gate('xor', [signal, '1'])
            : gate('not', [signal]),
      );
    }
    return inverses.get(signal)!;
  }
  function build(formula: Formula): Signal {
    if (formula.op === 'constant') return `${formula.value}`;
    if (formula.op === 'variable') return signals.get(formula.name) ?? formula.name;
    if (formula.op === 'not') {
      const { operand } = formula;
      const isOneGate = 'operands' in operand && `n${operand.op}` === basis;
      return isOneGate ? gate(basis as Gate['type'], operand.operands.map(build)) : inverse(build(operand));
    }
    const { op } = formula;
    const pins = formula.operands.map(build);
    if (op === 'implies' || op === 'inhibit') refuse(messages.noSuchGate());
    if (
      (op === 'nand' || op === 'nor') &&
      op !== basis &&
      (basis === 'boolean' || basis === `${op.slice(1)}-not`)
    )
      return inverse(gate(op === 'nand' ? 'and' : 'or', pins));
    return gate(op === 'equals' ? 'xnor' : op, pins);
  }
  for (const { name, formula } of definitions) signals.set(name, build(formula));
  const given = outputs.flatMap((name) => (signals.has(name) ? { name, signal: signals.get(name)! } : []));
  return {
    circuit: measured({ inputs: [...inputs], outputs: given, gates, flipFlops: [] }),
    signals,
    definitions,
  };
}

/** Ports pair up by name, whatever their order and letter case. An input that the function does not need may be left out. */
function drawn(id: string, library: Library, { inputs, outputs }: Ports): AnswerCircuit {
  const { diagram } = library.get(id) ?? refuse(messages.noDocument());
  const own = combinationalCircuit(elaborate(diagram, library, id));
  const find = (names: readonly string[], name: string) =>
    names.find((other) => other.toLowerCase() === name.toLowerCase());
  const renamed = new Map(
    own.inputs.flatMap((name) => {
      const input = find(inputs, name) ?? refuse(messages.strangeInput({ name, inputs: inputs.join(', ') }));
      return [
        [name, input],
        [`!${name}`, `!${input}`],
      ];
    }),
  );
  const ids = new Set(own.gates.map((gate) => gate.id));
  const read = (signal: Signal) => (ids.has(signal) ? `g.${signal}` : (renamed.get(signal) ?? signal));
  const isLone = outputs.length === 1 && own.outputs.length === 1;
  const signals = new Map(
    own.outputs.flatMap(({ name, signal }) => {
      const output = isLone ? outputs[0] : find(outputs, name);
      return output ? [[output, read(signal)] as const] : [];
    }),
  );
  const gates = own.gates.map((gate) => ({ ...gate, id: read(gate.id), inputs: gate.inputs.map(read) }));
  const given = [...signals].map(([name, signal]) => ({ name, signal }));
  return { circuit: measured({ inputs: [...inputs], outputs: given, gates, flipFlops: [] }), signals };
}

/** The circuit of an answer: the drawn one that it names, or else its formulas. */
export function circuitOfAnswer(
  answer: Answer,
  ports: Ports,
  target: Target,
  library: Library,
): AnswerCircuit {
  const document = fieldOf(answer, 'document');
  return document
    ? drawn(document, library, ports)
    : gateForGate(readDefinitions(answer.text, ports.inputs, ports.outputs), ports, target);
}
