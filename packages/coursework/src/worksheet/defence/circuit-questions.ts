import { rowsWith, vectorOf, type Specification } from '@sintez/core/boolean';
import {
  INVERTING,
  isInverter,
  levelsOf,
  signalTables,
  type Circuit,
  type Gate,
  type Signal,
} from '@sintez/core/circuit';
import {
  commaList,
  equation,
  joined,
  operator,
  symbol,
  text,
  type Block,
  type Message,
} from '@sintez/core/derivation';
import { inGateDelays } from '@sintez/core/multi-level';
import type { Random } from '@sintez/core/search';
import { messages } from './messages.ts';

export interface Question {
  question: Message;
  answer: Message;
}

export const canBeAsked = ({ inputs, outputs, gates, flipFlops }: Circuit): boolean =>
  !flipFlops.length &&
  outputs.length > 0 &&
  inputs.length > 0 &&
  inputs.length <= 12 &&
  gates.length > 0 &&
  gates.length <= 150;

export const plain = (value: Parameters<typeof commaList>[0][number]) => messages.plain({ text: value });

function longestPath(circuit: Circuit): Signal[] {
  const levels = levelsOf(circuit);
  const deepest = (signals: Signal[]) =>
    signals.reduce((a, b) => ((levels.get(b) ?? 0) > (levels.get(a) ?? 0) ? b : a));
  const path = [deepest(circuit.outputs.map(({ signal }) => signal))];
  for (const gate of circuit.gates.toReversed()) if (gate.id === path[0]) path.unshift(deepest(gate.inputs));
  return path;
}

function revealing(circuit: Circuit, stuck: Gate, value: string): string[] {
  const outputs = circuit.outputs.map(({ signal }) => signal);
  const gates = circuit.gates.map((gate): Gate =>
    gate === stuck ? { ...gate, type: 'buf', inputs: [value] } : gate,
  );
  const [good, bad] = [signalTables(circuit, outputs), signalTables({ ...circuit, gates }, outputs)];
  return [...good[0]!].flatMap((_, row) =>
    good.some((table, at) => table[row] !== bad[at]![row]) ? vectorOf(row, circuit.inputs.length) : [],
  );
}

/** Questions that only someone who has understood this very circuit answers at once. */
export function circuitQuestions(
  circuit: Circuit,
  random: Random,
  spec?: Specification,
): { blocks: Block[]; questions: Question[] } {
  const { inputs, outputs, gates } = circuit;
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)]!;
  const taken = [...inputs, ...outputs.map(({ name }) => name)];
  const stem = [...'ewuv'].find((letter) => !taken.some((name) => name.startsWith(letter))) ?? 'ξ';
  const labels = Object.fromEntries(
    gates.map(({ id }, at) => [id, outputs.find(({ signal }) => signal === id)?.name ?? stem + (at + 1)]),
  );
  const named = (signal: Signal) => symbol(labels[signal] ?? signal.replace(/^!/, ''));
  const valueOf = (signal: Signal, row: number) => text(signalTables(circuit, [signal])[0]![row]!);

  const inner = gates.filter(({ id }) => !outputs.some(({ signal }) => signal === id));
  const [watched, stuck] = [pick(inner.length ? inner : gates), pick(inner.length ? inner : gates)];
  const [output, row, value] = [pick(outputs), random.below(2 ** inputs.length), `${random.below(2)}`];
  const shown = revealing(circuit, stuck, value);
  const questions: Question[] = [
    {
      question: messages.reaction({
        vector: vectorOf(row, inputs.length),
        gate: named(watched.id),
        output: symbol(output.name),
      }),
      answer: plain(
        commaList([
          equation(named(watched.id), valueOf(watched.id, row)),
          equation(symbol(output.name), valueOf(output.signal, row)),
        ]),
      ),
    },
    {
      question: messages.path(),
      answer: messages.pathAnswer({
        path: joined(longestPath(circuit).map(named), operator('→')),
        delay: inGateDelays(circuit.delay),
      }),
    },
    {
      question: messages.stuck({ gate: named(stuck.id), value }),
      answer: messages.stuckAnswer({ count: shown.length, vectors: shown.slice(0, 8).join(', ') }),
    },
  ];

  const wide = gates.filter((gate) => gate.inputs.length > 2 && !isInverter(gate) && gate.type !== 'xnor');
  if (wide.length) {
    const { id, type, inputs: pins } = pick(wide);
    // Each inner NAND or NOR needs an inverter after it.
    const count = INVERTING.includes(type) ? 2 * pins.length - 3 : pins.length - 1;
    questions.push({ question: messages.twoInputs({ gate: named(id) }), answer: plain(text(count)) });
  }
  const inverted = inputs.filter((name) => gates.some((gate) => gate.inputs.includes(`!${name}`)));
  if (inverted.length)
    questions.push({ question: messages.inverters(), answer: plain(commaList(inverted.map(symbol))) });
  const free = rowsWith(spec?.outputs.find(({ name }) => name === output.name)?.table ?? '', 'd');
  if (free.length) {
    const own = pick(free);
    questions.push({
      question: messages.free({ vector: vectorOf(own, inputs.length), output: symbol(output.name) }),
      answer: messages.freeAnswer({ value: valueOf(output.signal, own) }),
    });
  }
  const wires = Object.fromEntries(inner.map(({ id }) => [id, labels[id]!]));
  return { blocks: [{ kind: 'circuit', caption: messages.drawing(), circuit, labels: wires }], questions };
}
