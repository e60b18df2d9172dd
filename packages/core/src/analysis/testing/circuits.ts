import fc from 'fast-check';
import { measured } from '../../circuit/circuit.ts';

/** A circuit from lines such as `g1 and a !b`. Its output f is the last gate, unless others are named. */
export function circuitOf(inputs, lines, outputs?) {
  const gates = lines.split(',').map((line) => {
    const [id, type, ...pins] = line.trim().split(' ');
    return { id, type, inputs: pins };
  });
  return measured({
    inputs: inputs.split(' '),
    outputs: Object.entries(outputs ?? { f: gates.at(-1).id }).map(([name, signal]) => ({ name, signal })),
    gates,
    flipFlops: [],
  });
}

const TYPES = ['and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not', 'buf'];
const picks = (most) => fc.array(fc.nat(1000), { minLength: 1, maxLength: most });

/** Circuits with constants, inverted inputs, tied pins, unread gates and outputs on any signal. */
export const circuits = fc
  .tuple(
    fc.integer({ min: 1, max: 4 }),
    fc.array(fc.tuple(fc.constantFrom(...TYPES), picks(3)), { minLength: 1, maxLength: 8 }),
    picks(2),
  )
  .map(([count, drafts, ends]) => {
    const inputs = Array.from({ length: count }, (_, place) => `x${place + 1}`);
    const signals = ['0', '1', ...inputs.flatMap((input) => [input, `!${input}`])];
    const pick = (number) => signals.at(-1 - (number % signals.length));
    const gates = drafts.map(([type, pins], place) => {
      const gate = {
        id: `g${place + 1}`,
        type,
        inputs: pins.slice(0, /not|buf/.test(type) ? 1 : 3).map(pick),
      };
      signals.push(gate.id);
      return gate;
    });
    const outputs = [0, ...ends].map((end, place) => ({ name: `f${place + 1}`, signal: pick(end) }));
    return measured({ inputs, outputs, gates, flipFlops: [] });
  });

export const vectorsOf = ({ inputs: { length } }) =>
  Array.from({ length: 2 ** length }, (_, row) => row.toString(2).padStart(length, '0'));

/** The outputs on one vector, perhaps under a fault, by code that shares nothing with the methods. */
export function respond({ inputs, gates, outputs }, vector, fault?) {
  const values = new Map();
  const put = (signal, value) =>
    values.set(signal, fault?.signal === signal && !fault.branch ? fault.value : value);
  const read = (signal, gate, pin) =>
    fault?.branch?.gate === gate && fault.branch.pin === pin ? fault.value : values.get(signal);
  put('0', 0);
  put('1', 1);
  inputs.forEach((input, place) => {
    put(input, Number(vector[place]));
    put(`!${input}`, 1 - read(input, `!${input}`, 0));
  });
  for (const { id, type, inputs: pins } of gates) {
    const ones = pins.filter((pin, at) => read(pin, id, at)).length;
    const plain = /^x/.test(type) ? ones % 2 : /or/.test(type) ? ones > 0 : ones === pins.length;
    put(id, Number(plain) ^ Number(/^x?n/.test(type)));
  }
  return outputs.map(({ signal }) => values.get(signal)).join('');
}

export const SEEDED = { seed: 4, numRuns: 120 };
