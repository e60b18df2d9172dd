import { append } from '../collections/groups.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import { excerpt } from '../formats/text.ts';
import { closure } from './arcs.ts';
import { conditionsBefore, placesOf, type Flow } from './flow.ts';
import type { LegendEntry } from './legend.ts';
import { messages } from './messages.ts';

/** An operation that may change a condition of the very transition that issues it. Both are codes. */
export interface Dependence {
  operation: string;
  condition: string;
  /** The operator, and then the conditions. */
  parts: string[];
}

/** Where Mealy's independence condition fails. An operation with no shift is taken to be harmless. */
export function dependencesIn(flow: Flow): Dependence[] {
  const { vertices, inputs, shifts } = flow;
  const shifted = new Map<string, Set<string>>();
  for (const { operation, conditions } of shifts)
    shifted.set(operation, new Set([...(shifted.get(operation) ?? []), ...conditions]));
  const before = conditionsBefore(flow);
  return placesOf(flow, 'operator').flatMap((place) => {
    const { id, operations } = vertices[place]!;
    if (!operations.some((operation) => shifted.get(operation)?.size)) return [];
    const tested = new Map<string, string[]>();
    for (const own of closure(before[place]!, (later) => before[later]!)) {
      const condition = inputs[vertices[own]!.input]!;
      append(tested, condition, vertices[own]!.id);
    }
    return operations.flatMap((operation) =>
      [...(shifted.get(operation) ?? [])]
        .filter((condition) => tested.has(condition))
        .map((condition) => ({ operation, condition, parts: [id, ...tested.get(condition)!] })),
    );
  });
}

export function dependenceWarning({ legend }: Flow, { operation, condition, parts }: Dependence): Diagnostic {
  const labelOf = (entries: LegendEntry[], own: string) =>
    excerpt(entries.find(({ code }) => code === own)!.label);
  const message = messages.dependent({
    operation: labelOf(legend.operations, operation),
    condition: labelOf(legend.conditions, condition),
  });
  return { severity: 'warning', message, parts };
}
