import type { Machine } from '../automata/machine.ts';
import { arcsOf, outputNotation } from '../automata/notation.ts';
import { plainNotation } from '../derivation/notation.ts';

/** Graphviz reads backslashes and HTML entities in a label. */
const escaped = (text: string) =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/["\\]/g, '\\$&')
    .replaceAll('&', '&amp;');

const quoted = (...lines: string[]) => `"${lines.map(escaped).join('\\n')}"`;

/** The graph, for Graphviz. A transition to any state has no arc. */
export function writeDot(machine: Machine, name = 'automaton'): string {
  const states = machine.states.map(({ name: label, mark }, at) => {
    const lines = mark ? [label, plainNotation(outputNotation(machine.mark, mark))] : [label];
    return `s${at} [label=${quoted(...lines)}];`;
  });
  const arcs = arcsOf(machine).map(
    ({ from, to, labels }) => `s${from} -> s${to} [label=${quoted(...labels.map(plainNotation))}];`,
  );
  const body = [
    'rankdir=LR;',
    'node [shape=circle];',
    'start [shape=point];',
    ...states,
    `start -> s${machine.initial};`,
    ...arcs,
  ];
  return `digraph ${quoted(name)} {\n${body.map((line) => `  ${line}\n`).join('')}}\n`;
}
