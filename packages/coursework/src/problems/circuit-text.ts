import type { Formula } from '@sintez/core/boolean';
import { measured, type Circuit, type Gate, type GateType, type Signal } from '@sintez/core/circuit';
import { refuse } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { readDefinitions } from '../worksheet/function/formulas.ts';
import { messages } from './messages.ts';

const SIGNS: Partial<Record<GateType, string>> = {
  and: '∧',
  or: '∨',
  nand: '|',
  nor: '↓',
  xor: '⊕',
  xnor: '≡',
};

/** Formulas as a circuit with paraphase inputs, one gate for each operation. What no line uses is an output. */
export function readCircuitText(text: string, mostInputs: number): Circuit {
  const { inputs, statements } = readFunctionText(text);
  if (inputs.length > mostInputs) refuse(messages.manyInputs({ most: mostInputs }));
  const used = new Set(statements.flatMap(({ uses }) => uses));
  const ends = statements.map(({ name }) => name).filter((name) => !used.has(name));
  const stem = [...inputs, ...ends].some((name) => /^g\d+$/.test(name)) ? 'g.' : 'g';
  const gates: Gate[] = [];
  const signals = new Map<string, Signal>();
  const gate = (type: GateType, pins: Signal[]) =>
    stem + gates.push({ id: stem + (gates.length + 1), type, inputs: pins });
  function build(formula: Formula): Signal {
    if (formula.op === 'constant') return `${formula.value}`;
    if (formula.op === 'variable') return signals.get(formula.name) ?? formula.name;
    if (formula.op === 'not') {
      const signal = build(formula.operand);
      return inputs.includes(signal) ? `!${signal}` : gate('not', [signal]);
    }
    if (formula.op === 'implies' || formula.op === 'inhibit') refuse(messages.noGate());
    return gate(formula.op === 'equals' ? 'xnor' : formula.op, formula.operands.map(build));
  }
  for (const { name, formula } of readDefinitions(text, inputs, ends)) signals.set(name, build(formula));
  const outputs = ends.map((name) => ({ name, signal: signals.get(name)! }));
  return measured({ inputs: [...inputs], outputs, gates, flipFlops: [] });
}

/** A line for each gate, and then one for each output. */
export function writeCircuitText({ gates, outputs }: Circuit): string {
  const written = (signal: Signal) => signal.replace('!', '¬').replace('.', '_');
  return [
    ...gates.map(({ id, type, inputs }) => {
      const operands = inputs.map(written).join(` ${SIGNS[type]} `);
      return `${written(id)} = ${type === 'not' ? '¬' : ''}${operands}`;
    }),
    ...outputs.map(({ name, signal }) => `${name} = ${written(signal)}`),
  ].join('\n');
}
