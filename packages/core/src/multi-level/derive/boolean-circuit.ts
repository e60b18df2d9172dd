import type { Specification } from '../../boolean/specification.ts';
import { DEFAULT_TARGET } from '../../circuit/target.ts';
import { say, type Section } from '../../derivation/blocks.ts';
import { messages } from '../messages.ts';
import { circuitOfDefinitions, type Route } from '../textbook.ts';
import { circuitBlocks } from './circuit.ts';
import { helperLabels } from './helper-labels.ts';
import { termRefs } from './term-refs.ts';

export function deriveBooleanCircuit(specification: Specification, routes: readonly Route[]): Section {
  const [best] = routes
    .map((route) => ({
      route,
      circuit: circuitOfDefinitions(route.steps.at(-1)!.definitions, specification, DEFAULT_TARGET),
    }))
    .sort((a, b) => a.circuit.cost - b.circuit.cost || a.circuit.delay - b.circuit.delay);
  const { route, circuit } = best!;
  const refs = termRefs(circuit, specification, route);
  const labels = helperLabels(circuit, specification, route.steps.at(-1)!.definitions);
  return {
    id: 'circuit',
    title: messages.booleanCircuit(),
    blocks: [
      say(messages.chosenForm({ form: route.form })),
      ...circuitBlocks(circuit, DEFAULT_TARGET, { refs, labels }),
    ],
  };
}
