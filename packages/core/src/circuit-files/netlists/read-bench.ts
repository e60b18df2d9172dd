import type { GateType } from '../../circuit/circuit.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt } from '../../formats/text.ts';
import { gate } from '../gates.ts';
import { flipFlop } from '../memory.ts';
import { messages } from '../messages.ts';
import { Reading, type CircuitFile } from '../reading.ts';
import { Sheet } from '../sheet.ts';
import { Signals, statementsOf } from './signals.ts';

const TYPES = new Map<string, GateType | 'dff'>([
  ...(['and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not', 'buf', 'dff'] as const).map(
    (type) => [type, type] as const,
  ),
  ['buff', 'buf'],
  ['inv', 'not'],
]);

const PORT = /^(input|output)\s*\(\s*([^\s(),=]+)\s*\)$/i;
const GATE = /^([^\s(),=]+)\s*=\s*(?:(vdd|gnd)|(\w+)\s*\(([^()=]*)\))$/i;

export function readBench(text: string, title: string): CircuitFile {
  const reading = new Reading();
  const sheet = new Sheet(reading);
  const signals = new Signals(sheet);
  const outputs = new Set<string>();

  for (const { text: line, place } of statementsOf(text, (own) => /[,\\]$/.test(own))) {
    const [, role, port = ''] = PORT.exec(line) ?? [];
    if (role?.toLowerCase() === 'input') signals.define(port, sheet.input(1, { label: port }), place);
    else if (role && !outputs.has(port)) {
      outputs.add(port);
      sheet.output(signals.read(port, place), { label: port });
    }
    if (role) continue;

    const [, label = '', level, word = '', list = ''] =
      GATE.exec(line) ?? refuse(messages.benchLine({ text: excerpt(line) }), place);
    if (level) {
      signals.define(label, sheet.constant(level.toLowerCase() === 'vdd' ? 1 : 0), place);
      continue;
    }
    const type =
      TYPES.get(word.toLowerCase()) ??
      refuse(
        messages.benchGate({ name: excerpt(word), known: [...TYPES.keys()].join(', ').toUpperCase() }),
        place,
      );
    const inputs = (list.match(/[^\s,]+/g) ?? []).map((name) => signals.read(name, place));
    if (!inputs.length || (inputs.length > 1 && ['not', 'buf', 'dff'].includes(type)))
      refuse(messages.arity({ name: word, count: inputs.length }), place);
    const bits =
      type === 'dff'
        ? flipFlop(sheet, 'd', inputs, { clock: sheet.clock(), label })()
        : gate(sheet, type, inputs, label);
    signals.define(label, bits, place);
  }
  signals.requireDefined();
  reading.add(0, title, sheet.finish());
  return reading.result();
}
