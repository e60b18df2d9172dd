import type { Circuit } from '../../circuit/circuit.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import { bracketed, equation, row, symbol, text } from '../../derivation/notation.ts';
import { coverBlock, cubeSet } from '../../two-level/derive/notation.ts';
import { PI_LIMITS, piCover, type PiCover } from '../pi-algorithm.ts';
import { messages } from './messages.ts';
import { MAX_SHOWN_OUTPUTS } from './notation.ts';

const MAX_SHOWN_ROWS = 100;
const MAX_SHOWN_SIGNALS = 24;

function stepsBlock({ signals, steps }: PiCover, name: string, value: 0 | 1): Block {
  const count = steps.reduce((sum, { cubes, deadEnds }) => sum + cubes.length + deadEnds.length, 0);
  if (count > MAX_SHOWN_ROWS || signals.length > MAX_SHOWN_SIGNALS)
    return say(messages.piStepsTooLong({ rows: MAX_SHOWN_ROWS, signals: MAX_SHOWN_SIGNALS }));
  return {
    kind: 'table',
    caption: messages.piSteps({ name: symbol(name), value }),
    columns: [
      { title: messages.step() },
      ...signals.map((signal, place) => ({ title: symbol(signal), divider: !place })),
    ],
    rows: steps.flatMap(({ gate, cubes, deadEnds }, step) => {
      const title = gate ? row([symbol('π'), bracketed(symbol(gate))]) : equation(symbol(name), text(value));
      return [...cubes, ...deadEnds].map((cube, place) => ({
        cells: [place ? '' : title, ...signals.map((_, at) => cube[at]!)],
        divider: step > 0 && !place,
        struck: place >= cubes.length,
      }));
    }),
  };
}

function coverBlocks(circuit: Circuit, { name, signal }: Circuit['outputs'][number], value: 0 | 1): Block[] {
  const found = piCover(circuit, signal, value);
  if (!found) return [say(messages.piTooLarge({ ...PI_LIMITS, name: symbol(name), value }))];
  const subject = { name, inputs: circuit.inputs, form: value ? 'dnf' : 'cnf' } as const;
  const cubes = found.cover.length ? cubeSet(subject, found.cover) : text('∅');
  return [
    stepsBlock(found, name, value),
    display(equation(row([symbol(`C^${value}`), bracketed(symbol(name))]), cubes)),
    coverBlock(subject, found.cover),
  ];
}

export function derivePi(circuit: Circuit): Section {
  const shown = circuit.outputs.slice(0, MAX_SHOWN_OUTPUTS);
  const blocks = [
    say(messages.piRule()),
    ...shown.flatMap((output) => [...coverBlocks(circuit, output, 1), ...coverBlocks(circuit, output, 0)]),
    ...(shown.length < circuit.outputs.length ? [say(messages.firstOutputs({ count: shown.length }))] : []),
  ];
  return { id: 'pi', title: messages.pi(), blocks };
}
