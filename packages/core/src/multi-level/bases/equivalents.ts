import type { Gate, Netlist, Signal } from '../../circuit/circuit.ts';
import { isInverter, renumbered } from '../../circuit/edit.ts';
import type { Basis, Target } from '../../circuit/target.ts';
import { GATE_TYPES, LIBRARIES } from '../graph/graph.ts';
import { inverterOf } from '../graph/netlist.ts';

/** Puts in place of each AND, OR and NOT its equivalent in another basis, inverters and all. */
export function withEquivalents(netlist: Netlist, basis: Basis): Netlist {
  const { product, sum } = LIBRARIES[basis];
  const gates = netlist.gates.flatMap(({ id, type, inputs }): Gate[] => {
    if (type === 'not') return [inverterOf(basis, id, inputs[0]!)];
    const kind = type === 'and' ? product : sum;
    const isSum = Number(type === 'or');
    const before =
      (kind & 1) === isSum ? [] : inputs.map((input, pin) => inverterOf(basis, `${id}#${pin}`, input));
    const pins = before.length ? before.map((inverter) => inverter.id) : inputs;
    if (kind >> 1 === isSum) return [...before, { id, type: GATE_TYPES[kind]!, inputs: pins }];
    return [
      ...before,
      { id: `${id}#`, type: GATE_TYPES[kind]!, inputs: pins },
      inverterOf(basis, id, `${id}#`),
    ];
  });
  return renumbered({ ...netlist, gates });
}

/** Removes inverters on paraphase inputs, pairs of them in a row, and all but one on the same signal. */
export function withoutNeedlessInverters(netlist: Netlist, { singlePhase }: Target): Netlist {
  const inverses = new Map<Signal, Signal>();
  const pair = (one: Signal, other: Signal) => inverses.set(one, other).set(other, one);
  pair('0', '1');
  if (!singlePhase) for (const input of netlist.inputs) pair(input, `!${input}`);
  const replaced = new Map<Signal, Signal>();
  const current = (signal: Signal) => replaced.get(signal) ?? signal;
  const gates = netlist.gates.map((old) => {
    const gate = { ...old, inputs: old.inputs.map(current) };
    if (!isInverter(old)) return gate;
    const known = inverses.get(gate.inputs[0]!);
    if (known) replaced.set(gate.id, known);
    else pair(gate.id, gate.inputs[0]!);
    return gate;
  });
  return renumbered({
    ...netlist,
    gates,
    outputs: netlist.outputs.map(({ name, signal }) => ({ name, signal: current(signal) })),
  });
}
