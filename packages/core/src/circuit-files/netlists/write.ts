import { INVERTING, type Gate, type Netlist } from '../../circuit/circuit.ts';
import { UNINVERTED } from '../gates.ts';
import { lower, safeName } from './lower.ts';

const UNSAFE_IN_BLIF = /[\s\p{C}#\\=]/gu;
const UNSAFE_IN_BENCH = /[\s\p{C}#\\=(),]/gu;

/** One cube says an AND by its ones and an OR by its zeros. */
function rowsOf({ type, inputs: { length } }: Gate): string[] {
  const [one, zero] = INVERTING.includes(type) ? '01' : '10';
  if (UNINVERTED[type] === 'xor' && length > 1) return type === 'xor' ? ['01 1', '10 1'] : ['00 1', '11 1'];
  return [UNINVERTED[type] === 'or' ? `${'0'.repeat(length)} ${zero}` : `${'1'.repeat(length)} ${one}`];
}

export function writeBlif(circuit: Netlist, name: string): string {
  const { inputs, outputs, constants, gates, latches } = lower(circuit, UNSAFE_IN_BLIF, false);
  return [
    `.model ${safeName(name, UNSAFE_IN_BLIF)}`,
    ['.inputs', ...inputs].join(' '),
    ['.outputs', ...outputs].join(' '),
    ...latches.map(({ id, input, initial }) => `.latch ${input} ${id} ${initial}`),
    ...constants.map(({ id, value }) => `.names ${id}${value ? '\n1' : ''}`),
    ...gates.flatMap((gate) => [['.names', ...gate.inputs, gate.id].join(' '), ...rowsOf(gate)]),
    '.end\n',
  ].join('\n');
}

export function writeBench(circuit: Netlist): string {
  const { inputs, outputs, constants, gates, latches } = lower(circuit, UNSAFE_IN_BENCH, true);
  const wordOf = ({ type, inputs: pins }: Gate) =>
    pins.length > 1 ? type.toUpperCase() : INVERTING.includes(type) ? 'NOT' : 'BUFF';
  return [
    ...inputs.map((name) => `INPUT(${name})`),
    ...outputs.map((name) => `OUTPUT(${name})`),
    '',
    ...latches.map(({ id, input }) => `${id} = DFF(${input})`),
    ...constants.map(({ id, value }) => `${id} = ${value ? 'vdd' : 'gnd'}`),
    ...gates.map((gate) => `${gate.id} = ${wordOf(gate)}(${gate.inputs.join(', ')})`),
    '',
  ].join('\n');
}
