import {
  INVERTING,
  measured,
  type Circuit,
  type GateType,
  type Netlist,
  type Signal,
} from '../circuit/circuit.ts';
import { InputError } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import type { Diagram, Part, PartSpec, PinRef, Wire } from './diagram.ts';
import type { Logic } from './logic.ts';
import { messages } from './messages.ts';

function refuseAt(logic: Logic, message: Message, signals: readonly Signal[]): never {
  throw new InputError({
    severity: 'error',
    message,
    parts: [...new Set(signals.map((signal) => logic.owners.get(signal)!))],
  });
}

/** Throws the errors of a diagram, if it has any. */
export function requireSound({ diagnostics }: Logic): void {
  const [first, ...more] = diagnostics.filter(({ severity }) => severity === 'error');
  if (first) throw new InputError(first, ...more);
}

/** Finished logic with no loops and at most one plain clock, which the netlist leaves implicit. Its signals keep their names. */
export function synchronousCircuit(logic: Logic): Circuit {
  const { gates, flipFlops, looped } = logic;
  requireSound(logic);
  if (!logic.outputs.length) refuseAt(logic, messages.noOutputs(), []);
  if (looped.length) refuseAt(logic, messages.loop(), looped);
  const inputs = logic.inputs.flatMap(({ bits }) => bits);
  const outputs = logic.outputs.flatMap(({ bits, bitNames }) =>
    bits.map((signal, bit) => ({ name: bitNames[bit]!, signal })),
  );
  const clock = flipFlops[0]?.clock;
  const read = [...gates, ...flipFlops]
    .flatMap((element) => element.inputs)
    .concat(outputs.map(({ signal }) => signal));
  const isPlain = clock && inputs.includes(clock) && !read.includes(clock) && !read.includes(`!${clock}`);
  const odd = flipFlops.filter(
    (own) => !isPlain || own.clock !== clock || own.set !== '0' || own.reset !== '0',
  );
  if (odd.length)
    refuseAt(
      logic,
      messages.clocking(),
      odd.map(({ id }) => id),
    );
  return measured({
    inputs: inputs.filter((input) => input !== clock),
    outputs,
    gates,
    flipFlops: flipFlops.map(({ id, type, inputs: pins, initial }) => ({ id, type, inputs: pins, initial })),
  });
}

/** Finished logic with no loops and no memory. */
export function combinationalCircuit(logic: Logic): Circuit {
  requireSound(logic);
  if (logic.flipFlops.length)
    refuseAt(
      logic,
      messages.memory(),
      logic.flipFlops.map(({ id }) => id),
    );
  return synchronousCircuit(logic);
}

/** Any gate of one input is a buffer or an inverter. */
const loneType = (type: GateType): GateType => (INVERTING.includes(type) ? 'not' : 'buf');

/** A netlist as a diagram that is yet to be laid out: its parts stand in one column, the ports in their order. */
export function diagramOf({ inputs, outputs, gates, flipFlops }: Netlist): Diagram {
  const parts: Part[] = [];
  const wires: Wire[] = [];
  const sources = new Map<Signal, PinRef>();
  const add = (spec: PartSpec, label = '') => {
    const id = `p${parts.length + 1}`;
    parts.push({ ...spec, id, label, x: 0, y: 80 * parts.length });
    return id;
  };
  const drive = (signal: Signal, part: string) => {
    sources.set(signal, { part, pin: 'out' }).set(`!${signal}`, { part, pin: 'inverse' });
    return part;
  };
  const read = new Set([
    ...[...gates, ...flipFlops].flatMap((element) => element.inputs),
    ...outputs.map(({ signal }) => signal),
  ]);

  for (const name of inputs)
    drive(name, add({ kind: 'input', width: 1, paraphase: read.has(`!${name}`) }, name));
  for (const value of [0, 1])
    if (read.has(`${value}`)) drive(`${value}`, add({ kind: 'constant', width: 1, value }));
  const clock = flipFlops.length ? add({ kind: 'clock' }) : '';
  const readers = [
    ...gates.map(({ id, type, inputs: pins }) => ({
      part: drive(
        id,
        add({
          kind: 'gate',
          type: pins.length > 1 ? type : loneType(type),
          inputs: Math.max(2, pins.length),
          width: 1,
        }),
      ),
      pins: pins.map((signal, index) => ({ pin: `in${index}`, signal })),
    })),
    ...flipFlops.map(({ id, type, initial, inputs: pins }) => {
      const part = drive(id, add({ kind: 'flip-flop', type, initial, direct: false }, id));
      wires.push({ from: { part: clock, pin: 'out' }, to: { part, pin: 'clock' } });
      return { part, pins: pins.map((signal, index) => ({ pin: type[index]!, signal })) };
    }),
    ...outputs.map(({ name, signal }) => ({
      part: add({ kind: 'output', width: 1 }, name),
      pins: [{ pin: 'in', signal }],
    })),
  ];
  for (const { part, pins } of readers)
    for (const { pin, signal } of pins) wires.push({ from: sources.get(signal)!, to: { part, pin } });
  return { parts, wires, tests: [] };
}
