import { MAX_BITS } from '../automata/machine.ts';
import { below, readXml, type XmlNode } from '../circuit-files/drawings/xml.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { byNaturalOrder, distinctNames } from '../formats/column-names.ts';
import { excerpt } from '../formats/text.ts';
import { isWritable } from '../sketch/formulas.ts';
import { messages as sketchMessages } from '../sketch/messages.ts';
import { readSketch } from '../sketch/read.ts';
import type { Sketch, SketchArc } from '../sketch/sketch.ts';
import type { Drawn } from './drawn.ts';
import { messages } from './messages.ts';

/** Digital's states are about twice as wide as ours. */
const SCALE = 0.75;
const MAX_COORDINATE = 1_000_000;
const NAME = /[\p{L}_][\p{L}\d_]*/gu;

const textOf = (node: XmlNode, name: string) => below(node, name)[0]?.text.trim() ?? '';

/** `Y=1, Q=10` sets Y, Q1 and Q0. */
function valuesOf(node: XmlNode): Map<string, string> {
  const assignments = textOf(node, 'values')
    .split(/[,;]/)
    .filter((text) => text.trim());
  return new Map(
    assignments.flatMap((text) => {
      const [name = '', bits = '', more] = text.split('=').map((side) => side.trim());
      if (!name || more !== undefined || !/^[01x]{1,64}$/i.test(bits))
        refuse(messages.assignment({ text: excerpt(text.trim()) }), node.place());
      return [...bits.replace(/x/gi, '-')].map(
        (bit, at) => [bits.length > 1 ? name + (bits.length - 1 - at) : name, bit] as const,
      );
    }),
  );
}

/** An input that is called `or` or `mod` gets a mark that keeps it a name. */
const inputName = (name: string) => (isWritable(name) ? name : `${name}_`);

/** Digital's `|` is OR, and its `=` binds tighter than AND. */
const formulaOf = (condition: string) =>
  condition
    .replace(/\s+/g, ' ')
    .replace(NAME, inputName)
    .replace(
      /(?<![\p{L}\d_])([\p{L}\d_]+) ?(!?)= ?([\p{L}\d_]+)/gu,
      (_, left: string, not: string, right: string) => {
        if (right !== '0' && right !== '1') return `(${left} ${not ? '⊕' : '≡'} ${right})`;
        return (right === '1') === !not ? left : `¬${left}`;
      },
    )
    .replace(/ ?(?:\|\|?|\+) ?/g, ' ∨ ')
    .replace(/ ?(?:&&?|\*) ?/g, '·')
    .replace(/[!~]/g, '¬')
    .replaceAll('^', '⊕');

function written(signals: readonly string[], valueOf: (signal: string) => string): string {
  const bits = signals.map(valueOf);
  if (!bits.includes('-')) return signals.filter((_, at) => bits[at] === '1').join(', ');
  return bits.length > 1 ? bits.join('') : '*';
}

function coordinateOf(node: XmlNode, axis: string): number {
  const value = Math.round(SCALE * Number(below(node, 'position')[0]?.attributes.get(axis))) || 0;
  return Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, value));
}

/** An automaton of the simulator Digital. */
export function readFsm(text: string): Drawn {
  if (!/<fsm[\s>]/.test(text)) refuse(messages.notFsm(), { from: 0, to: 0, line: 1, column: 1 });
  const root = readXml(text, 'fsm');
  const states = below(root, 'states', 'state').map((node, at) => ({
    id: `s${at}`,
    node,
    values: valuesOf(node),
    isOpen: textOf(node, 'defaultDC') === 'true',
  }));
  const endOf = (node: XmlNode, end: string) => {
    const found = /\/state(?:\[(\d+)\])?$/.exec(below(node, end)[0]?.attributes.get('reference') ?? '');
    return (found && states[Number(found[1] ?? 1) - 1]) ?? refuse(messages.looseTransition(), node.place());
  };
  const transitions = below(root, 'transitions', 'transition').map((node, at) => ({
    id: `t${at}`,
    node,
    from: endOf(node, 'fromState'),
    to: endOf(node, 'toState'),
    condition: formulaOf(textOf(node, 'condition')),
    values: valuesOf(node),
  }));

  const sorted = (names: string[]) => [...new Set(names)].sort(byNaturalOrder);
  const inputs = sorted(transitions.flatMap(({ condition }) => condition.match(NAME) ?? []));
  // A transition overrides its state, so a signal that any transition sets belongs to the arcs.
  const outputs = sorted(transitions.flatMap(({ values }) => [...values.keys()]));
  const ofArcs = new Set(outputs);
  const marks = sorted(states.flatMap(({ values }) => [...values.keys()])).filter(
    (name) => !ofArcs.has(name),
  );
  const count = Math.max(inputs.length, outputs.length, marks.length);
  if (count > MAX_BITS) refuse(sketchMessages.tooManyNames({ count, most: MAX_BITS }));
  const inState = ({ values, isOpen }: (typeof states)[number], signal: string) =>
    values.get(signal) ?? (isOpen ? '-' : '0');

  const arcs = transitions.map(({ id, from, to, condition, values }): SketchArc => ({
    id,
    from: from.id,
    to: to.id,
    condition: condition || 'else',
    output: written(outputs, (signal) => values.get(signal) ?? inState(from, signal)),
  }));
  const decided = new Set(transitions.filter(({ condition }) => !condition).map(({ from }) => from));
  const stays = states
    .filter((state) => !decided.has(state))
    .map((state, at): SketchArc => ({
      id: `t${arcs.length + at}`,
      from: state.id,
      to: state.isOpen ? null : state.id,
      condition: 'else',
      output: written(outputs, (signal) => inState(state, signal)),
    }));

  const having = (name: string, value: string) => states.find(({ node }) => textOf(node, name) === value);
  const initial = (having('isInitial', 'true') ?? having('number', '0') ?? states[0])?.id ?? null;
  const names = distinctNames(
    states.map(
      ({ id, node }) => textOf(node, 'name') || (textOf(node, 'number') ? `s${textOf(node, 'number')}` : id),
    ),
  );
  const model = marks.length ? (outputs.length ? 'combined' : 'moore') : 'mealy';
  const sketch: Sketch = {
    settings: { model, over: 'bits', inputs, outputs, marks, initial },
    states: states.map((state, at) => ({
      id: state.id,
      name: names[at]!,
      mark: written(marks, (signal) => inState(state, signal)),
      x: coordinateOf(state.node, 'x'),
      y: coordinateOf(state.node, 'y'),
    })),
    arcs: [...arcs, ...stays],
  };
  const taken = new Set(readSketch(sketch).arcIds);
  const nodes = new Map([...states, ...transitions].map(({ id, node }) => [id, node]));
  return {
    sketch: { ...sketch, arcs: [...arcs, ...stays.filter(({ id }) => taken.has(id))] },
    placeOf: (id) => nodes.get(id)?.place(),
    warnings: [],
  };
}
