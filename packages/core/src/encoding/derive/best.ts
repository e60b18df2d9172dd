import { tableBlock } from '../../automata/derive/tables.ts';
import type { Machine } from '../../automata/machine.ts';
import { conditionNotation, outputNotation, stateNotation, statesNotation } from '../../automata/notation.ts';
import { say, type Block } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import type { Message } from '../../derivation/message.ts';
import { bestCoding } from '../best/best.ts';
import { faceOf } from '../best/symbolic.ts';
import { intersect } from '../codes.ts';
import { messages } from './best-messages.ts';
import { messages as common } from './messages.ts';
import type { Working } from './working.ts';

const MAX_ROWS = 64;

function shortTable<Item>(
  caption: Message,
  titles: Content[],
  items: Item[],
  cellsOf: (item: Item) => Content[],
): Block[] {
  if (items.length > MAX_ROWS) return [say(messages.long({ rows: items.length }))];
  return items.length
    ? [
        tableBlock(
          caption,
          titles,
          items.map((item) => ({ cells: cellsOf(item) })),
        ),
      ]
    : [];
}

export function bestWorking(machine: Machine): Working {
  const { symbolic, constraints, counts, codes, terms } = bestCoding(machine);
  const bits = codes[0]!.length;
  const width = machine.input.bits.length;
  const names = [...machine.output.bits, ...machine.mark.bits];
  const listed = (states: number[]) => statesNotation(machine, states);
  // A term is over the bits of the input, and need not be one of its letters.
  const condition = (when: string) => conditionNotation({ bits: machine.input.bits }, when);
  const ones = (output: string) => outputNotation({ bits: names }, output);
  const faces = constraints.map(({ states, barred, weight }) => {
    const face = faceOf(states, codes);
    return { states, weight, face, intruders: barred.filter((state) => intersect(face, codes[state]!)) };
  });
  const met = faces.filter(({ intruders }) => !intruders.length).length;

  const blocks = [
    say(messages.idea({ transitions: machine.transitions.length, terms: symbolic.length })),
    ...shortTable(
      messages.symbolic(),
      [messages.group(), messages.input(), messages.to(), messages.ones()],
      symbolic,
      ({ states, when, to, output }) => [
        listed(states),
        condition(when),
        stateNotation(machine, to),
        ones(output),
      ],
    ),
    say(faces.length ? messages.faces({ count: faces.length, met }) : messages.noFaces()),
    ...shortTable(
      messages.constraints(),
      [messages.group(), messages.weight(), messages.face(), messages.intruders()],
      faces,
      ({ states, weight, face, intruders }) => [
        listed(states),
        String(weight),
        face,
        intruders.length ? messages.unmet({ states: listed(intruders) }) : messages.met(),
      ],
    ),
    say(messages.search()),
  ];
  const remarks = [
    ...shortTable(
      messages.cover(),
      [common.code(), messages.input(), messages.nextCode(), messages.ones()],
      terms,
      ({ input, output }) => [
        input.slice(width),
        condition(input.slice(0, width)),
        output.slice(0, bits),
        ones(output.slice(bits)),
      ],
    ),
    say(messages.result({ terms: terms.length, ...counts }), 'result'),
  ];
  return { codes, blocks, remarks };
}
