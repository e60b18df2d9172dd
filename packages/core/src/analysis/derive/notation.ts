import { constant, not, variable, type Formula } from '../../boolean/formula.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import type { Circuit, Gate, Signal } from '../../circuit/circuit.ts';
import type { Block } from '../../derivation/blocks.ts';
import { equation, symbol, type Notation } from '../../derivation/notation.ts';
import { drawingBlocks } from '../../multi-level/derive/circuit.ts';
import { messages } from './messages.ts';

/** Methods that take a section for each output show this many. */
export const MAX_SHOWN_OUTPUTS = 8;

function signalFormula(signal: Signal): Formula {
  if (signal === '0' || signal === '1') return constant(signal === '1' ? 1 : 0);
  return signal.startsWith('!') ? not(variable(signal.slice(1))) : variable(signal);
}

export const signalNotation = (signal: Signal): Notation => notationOf(signalFormula(signal));

const OPERATIONS = {
  and: 'and',
  nand: 'and',
  buf: 'and',
  not: 'and',
  or: 'or',
  nor: 'or',
  xor: 'xor',
  xnor: 'xor',
} as const;

export function gateEquation({ id, type, inputs }: Gate): Notation {
  const [op, operands] = [OPERATIONS[type], inputs.map(signalFormula)];
  const plain: Formula = operands.length > 1 ? { op, operands } : operands[0]!;
  return equation(
    symbol(id),
    notationOf(type === op || type === 'buf' ? plain : { op: 'not', operand: plain }),
  );
}

/** The circuit with each gate's name on its wire, which the tables refer to. */
export const namedDrawing = (circuit: Circuit, vectors?: readonly string[]): Block[] =>
  drawingBlocks(
    {
      caption: messages.drawing(),
      circuit,
      labels: Object.fromEntries(circuit.gates.map(({ id }) => [id, id])),
    },
    { vectors },
  );
