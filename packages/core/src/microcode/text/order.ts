import { refuse, type Place } from '../../derivation/diagnostic.ts';
import type { Assignment, Condition } from '../program.ts';
import { overlap, readsOf, type Bits } from '../rtl/expression.ts';
import { MAX_CHAIN } from './flow.ts';
import { messages } from './messages.ts';

const reads = new WeakMap<object, Bits[]>();

function readsIn(own: Assignment | Condition): Bits[] {
  if (!reads.has(own)) reads.set(own, readsOf(own.value));
  return reads.get(own)!;
}

/**
 * The assignments of one tick, each after the wires that it reads. One of `always` that reads a wire with no value
 * in this tick is left out; for `own` and `tested` that is an error.
 */
export function orderOf(
  block: string,
  always: readonly Assignment[],
  own: readonly Assignment[],
  tested: readonly Condition[],
  wires: ReadonlySet<string>,
): Assignment[] {
  const drivers = new Map<string, { bits: Bits; assignment: Assignment }[]>();
  for (const assignment of [...always, ...own])
    for (const bits of assignment.targets) {
      const others = drivers.get(bits.name) ?? [];
      if (others.some((other) => overlap(other.bits, bits)))
        refuse(messages.assignedTwice({ name: bits.name }), assignment.place);
      drivers.set(bits.name, [...others, { bits, assignment }]);
    }

  const order: Assignment[] = [];
  const lacks = new Map<Assignment, string | undefined>();
  const depths = new Map<Assignment | Condition, number>();
  const open = new Set<Assignment>();
  /** The name of a wire that has no value, among those that it needs. */
  function lackOf(reader: Assignment | Condition): string | undefined {
    let lack: string | undefined;
    for (const bits of readsIn(reader).filter(({ name }) => wires.has(name))) {
      let driven = 0;
      for (const { bits: other, assignment } of drivers.get(bits.name) ?? []) {
        if (!overlap(bits, other)) continue;
        if (open.has(assignment)) refuse(messages.wireLoop({ name: bits.name }), assignment.place);
        driven += Math.min(bits.low + bits.width, other.low + other.width) - Math.max(bits.low, other.low);
        const inner = visit(assignment);
        lack ??= inner;
        depths.set(reader, Math.max(depths.get(reader) ?? 0, (depths.get(assignment) ?? 0) + 1));
      }
      if (driven < bits.width) lack ??= bits.name;
    }
    return lack;
  }
  function visit(assignment: Assignment): string | undefined {
    if (lacks.has(assignment)) return lacks.get(assignment);
    const lack = open.add(assignment).size > MAX_CHAIN ? undefined : lackOf(assignment);
    if (Math.max(open.size, depths.get(assignment) ?? 0) > MAX_CHAIN)
      refuse(messages.longChain({ most: MAX_CHAIN }), assignment.place);
    open.delete(assignment);
    lacks.set(assignment, lack);
    if (!lack) order.push(assignment);
    return lack;
  }

  always.forEach(visit);
  const demand = (name: string | undefined, place: Place) =>
    name && refuse(messages.noValue({ name, block }), place);
  for (const assignment of own) demand(visit(assignment), assignment.place);
  for (const condition of tested) demand(lackOf(condition), condition.place);
  return order;
}
