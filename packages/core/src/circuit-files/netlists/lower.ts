import type { FlipFlop, Gate, GateType, Netlist, Signal } from '../../circuit/circuit.ts';

/** A netlist as BLIF and BENCH can say it: all is named, nothing is inverted for free, and outputs are signals. */
interface Lowered {
  inputs: string[];
  outputs: string[];
  constants: { id: string; value: boolean }[];
  /** An XOR has two inputs, as other tools expect. */
  gates: Gate[];
  latches: { id: string; input: string; initial: 0 | 1 }[];
}

export const safeName = (name: string, unsafe: RegExp): string =>
  name.replace(unsafe, '_').replace(/^\.|^$/, '_');

/** With `startsAtZero`, a flip-flop that starts at 1 keeps the inverse of its state. */
export function lower(netlist: Netlist, unsafe: RegExp, startsAtZero: boolean): Lowered {
  const used = new Set<string>();
  const tried = new Map<string, number>();
  const fresh = (wish: string) => {
    const stem = safeName(wish, unsafe);
    let name = stem;
    while (used.has(name)) name = `${stem}_${tried.set(stem, (tried.get(stem) ?? 1) + 1).get(stem)}`;
    used.add(name);
    return name;
  };
  const names = new Map(netlist.inputs.map((input) => [input, fresh(input)]));
  const inputs = [...names.values()];
  const passing = new Set(netlist.inputs);
  const outputs = netlist.outputs.map(({ name, signal }) =>
    name === signal && passing.delete(name) ? names.get(name)! : fresh(name),
  );
  // What drives an output takes its name, which saves a buffer.
  netlist.outputs.forEach(({ signal }, index) => names.has(signal) || names.set(signal, outputs[index]!));
  const nameOf = (signal: Signal, wish = signal) =>
    names.get(signal) ?? names.set(signal, fresh(wish)).get(signal)!;

  const result: Lowered = { inputs, outputs, constants: [], gates: [], latches: [] };
  const add = (type: GateType, pins: string[], id = fresh('n')): string => {
    const isLong = (type === 'xor' || type === 'xnor') && pins.length > 2;
    const own = isLong ? [pins.slice(0, -1).reduce((a, b) => add('xor', [a, b])), pins.at(-1)!] : pins;
    result.gates.push({ id, type, inputs: own });
    return id;
  };
  const made = new Set<Signal>();
  const read = (signal: Signal): string => {
    const isConstant = signal === '0' || signal === '1';
    if (!isConstant && !signal.startsWith('!')) return nameOf(signal);
    const id = nameOf(signal, isConstant ? `const${signal}` : `not_${signal.slice(1)}`);
    if (!made.has(signal)) {
      if (isConstant) result.constants.push({ id, value: signal === '1' });
      else add('not', [nameOf(signal.slice(1))], id);
    }
    made.add(signal);
    return id;
  };

  function nextOf({ id, type, inputs: pins }: FlipFlop): string {
    const [first, second] = pins.map(read) as [string, string];
    if (type === 'd') return first;
    if (type === 't') return add('xor', [read(id), first]);
    const [rise, fall] = type === 'rs' ? [second, first] : [add('and', [first, read(`!${id}`)]), second];
    return add('or', [rise, add('and', [read(id), add('not', [fall])])]);
  }

  for (const { id, type, inputs: pins } of netlist.gates) add(type, pins.map(read), nameOf(id));
  for (const flipFlop of netlist.flipFlops) {
    const [id, input, initial] = [nameOf(flipFlop.id), nextOf(flipFlop), flipFlop.initial];
    if (startsAtZero && initial) {
      const stored = fresh(`${id}_inverse`);
      result.latches.push({ id: stored, input: add('not', [input]), initial: 0 });
      add('not', [stored], id);
    } else result.latches.push({ id, input, initial });
  }
  netlist.outputs.forEach(
    ({ signal }, index) => read(signal) === outputs[index] || add('buf', [read(signal)], outputs[index]),
  );
  return result;
}
