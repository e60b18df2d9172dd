import { levelsOf, type Circuit, type Signal } from '../../circuit/circuit.ts';
import { X } from '../../circuit/levels.ts';
import { say, type Block, type Section, type WaveformBlock } from '../../derivation/blocks.ts';
import { symbol } from '../../derivation/notation.ts';
import { MAX_DRAWN_GATES } from '../../multi-level/derive/circuit.ts';
import { across, findHazards } from '../hazards/search.ts';
import {
  simulateTransition,
  ternaryLevels,
  transitionCube,
  type Transition,
  type TransitionRun,
} from '../hazards/transition.ts';
import { hazardMessages as messages } from './hazard-messages.ts';
import { gateEquation } from './notation.ts';

const MAX_TRIED = 32;
const MAX_WAVES = 40;

export const withHalves = (cube: string): string => cube.replaceAll('X', '½');

/** A transition worth showing: one that glitches with equal delays, or else one that may with others. */
export function tellingTransition(circuit: Circuit): Transition {
  const found = (circuit.gates.length <= MAX_DRAWN_GATES && findHazards(circuit)) || [];
  const candidates = [
    ...found.flatMap(({ logic }) => logic.slice(0, MAX_TRIED).map(({ cube }) => across(cube))),
    ...found.flatMap(({ functional }) => functional.slice(0, MAX_TRIED)),
  ]
    .slice(0, MAX_TRIED)
    .flatMap(({ from, to }) => [
      { from, to },
      { from: to, to: from },
    ]);
  const glitches = (transition: Transition) => {
    const { hazards } = simulateTransition(circuit, transition);
    return circuit.outputs.some(({ signal }) => hazards.has(signal));
  };
  return candidates.find(glitches) ?? candidates[0] ?? across('X'.repeat(circuit.inputs.length));
}

function waveformOf(
  circuit: Circuit,
  transition: Transition,
  { traces, ticks, hazards }: TransitionRun,
): WaveformBlock {
  const [before, after] = [ternaryLevels(circuit, transition.from), ternaryLevels(circuit, transition.to)];
  const wave = (name: string, signal: Signal) => ({
    name,
    width: 1,
    // One step before the change and one after the last tick show the steady levels.
    values: [
      before.get(signal)!,
      ...Array.from({ length: ticks + 2 }, (_, tick) => traces.get(signal)?.[tick] ?? after.get(signal)!),
    ],
    marked: hazards.has(signal),
  });
  const ends = new Set(circuit.outputs.map(({ signal }) => signal));
  const inner = circuit.gates.map(({ id }) => id).filter((id) => !ends.has(id));
  const all = [...circuit.inputs, ...inner];
  const shown = all.length <= MAX_WAVES ? all : inner.filter((id) => hazards.has(id)).slice(0, MAX_WAVES);
  return {
    kind: 'waveform',
    caption: messages.waveform({ ...transition }),
    signals: [
      ...shown.map((signal) => wave(signal, signal)),
      ...circuit.outputs.slice(0, MAX_WAVES).map(({ name, signal }) => wave(name, signal)),
    ],
  };
}

function ternaryBlocks(circuit: Circuit, transition: Transition): Block[] {
  const cube = transitionCube(transition);
  const vectors = [transition.from, cube, transition.to];
  const columns = vectors.map((vector) => ternaryLevels(circuit, vector));
  const levelsAt = (signal: Signal) => columns.map((levels) => levels.get(signal)!);
  const isRisky = (signal: Signal) => {
    const [before, between, after] = levelsAt(signal);
    return before === after && between === X;
  };
  const risky = circuit.outputs.filter(({ signal }) => isRisky(signal)).map(({ name }) => name);
  return [
    say(messages.ternaryRule({ vector: withHalves(cube) })),
    {
      kind: 'table',
      caption: messages.ternaryTable(),
      columns: [
        { title: messages.gate() },
        ...['A', 'A/B', 'B'].map((title, place) => ({ title, divider: !place })),
      ],
      rows: circuit.gates.map(({ id }) => ({
        cells: [symbol(id), ...levelsAt(id).map((level) => (level === X ? '½' : `${level}`))],
        strong: isRisky(id),
      })),
    },
    risky.length
      ? say(messages.ternaryRisk({ outputs: risky.join(', ') }), 'warning')
      : say(messages.ternarySafe(), 'result'),
  ];
}

export function deriveTransition(circuit: Circuit, chosen?: Transition): Section {
  const section = (blocks: Block[]) => ({ id: 'transition', title: messages.transition(), blocks });
  if (circuit.gates.length > MAX_DRAWN_GATES)
    return section([say(messages.transitionTooLarge({ most: MAX_DRAWN_GATES }))]);
  const transition = chosen ?? tellingTransition(circuit);
  const run = simulateTransition(circuit, transition);
  const { traces, ticks, hazards } = run;
  const levels = levelsOf(circuit);
  const verdicts = circuit.outputs.flatMap(({ name, signal }) => {
    const kind = hazards.get(signal);
    return kind
      ? say(messages.glitch({ name: symbol(name), kind, trace: traces.get(signal)!.join(' ') }), 'warning')
      : [];
  });
  return section([
    say(messages.transitionRule({ ...transition })),
    {
      kind: 'table',
      caption: messages.ticks(),
      columns: [
        { title: messages.gate(), align: 'left' },
        ...Array.from({ length: ticks + 1 }, (_, tick) => ({ title: `${tick}`, divider: !tick })),
        { title: messages.hazard(), divider: true },
      ],
      rows: circuit.gates
        .toSorted((a, b) => levels.get(b.id)! - levels.get(a.id)!)
        .map((gate) => {
          const kind = hazards.get(gate.id);
          return {
            cells: [
              gateEquation(gate),
              ...traces.get(gate.id)!.map(String),
              kind ? messages.kind({ kind }) : '',
            ],
            strong: Boolean(kind),
          };
        }),
    },
    waveformOf(circuit, transition, run),
    ...(verdicts.length ? verdicts : [say(messages.noGlitch(), 'result')]),
    ...ternaryBlocks(circuit, transition),
  ]);
}
