import { cubeFormula, lettersOf, type Cube } from '../../boolean/cube.ts';
import { and, or, variable } from '../../boolean/formula.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import type { Circuit } from '../../circuit/circuit.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import { symbol } from '../../derivation/notation.ts';
import { across, findHazards, HAZARD_LIMITS, type OutputHazards } from '../hazards/search.ts';
import { transitionCube } from '../hazards/transition.ts';
import { hazardMessages as messages } from './hazard-messages.ts';
import { messages as common } from './messages.ts';
import { MAX_SHOWN_OUTPUTS } from './notation.ts';
import { withHalves } from './transition.ts';

const MAX_SHOWN_HAZARDS = 32;
const MAX_SHOWN_PAIRS = 8;

function logicBlocks(inputs: readonly string[], { output, logic }: OutputHazards): Block[] {
  const name = symbol(output);
  if (!logic.length) return [say(messages.noLogicHazards({ name }), 'result')];
  const termOf = (cube: Cube, value: number) => cubeFormula(cube, inputs, value ? 'dnf' : 'cnf');
  const [zeros, ones] = [0, 1].map((wanted) =>
    [...new Set(logic.filter(({ value }) => value === wanted).map(({ term }) => term))].map((term) =>
      termOf(term, wanted),
    ),
  );
  const terms = zeros!.length + ones!.length;
  return [
    {
      kind: 'table',
      caption: messages.logicHazards({
        name,
        shown: Math.min(logic.length, MAX_SHOWN_HAZARDS),
        hidden: Math.max(0, logic.length - MAX_SHOWN_HAZARDS),
      }),
      columns: [
        { title: 'A/B' },
        { title: messages.change() },
        { title: name },
        { title: messages.term(), divider: true },
      ],
      rows: logic.slice(0, MAX_SHOWN_HAZARDS).map(({ cube, value, term }) => {
        const { from, to } = across(cube);
        return { cells: [withHalves(cube), `${from} ↔ ${to}`, `${value}`, notationOf(termOf(term, value))] };
      }),
    },
    say(messages.cure({ name, count: logic.length, terms }), 'warning'),
    ...(terms > MAX_SHOWN_HAZARDS
      ? []
      : [display(notationOf(and([or([variable(output), ...ones!]), ...zeros!])))]),
  ];
}

function functionalBlock({ output, functional }: OutputHazards): Block {
  const pairs = functional
    .map((transition) => ({ ...transition, steady: lettersOf(transitionCube(transition)) }))
    .sort((a, b) => b.steady - a.steady)
    .slice(0, MAX_SHOWN_PAIRS)
    .map(({ from, to }) => `${from}\u00a0↔\u00a0${to}`);
  if (functional.length > pairs.length) pairs.push('…');
  return say(
    messages.functional({ name: symbol(output), count: functional.length, pairs: pairs.join(', ') }),
  );
}

export function deriveHazards(circuit: Circuit): Section {
  const outputs = circuit.outputs.slice(0, MAX_SHOWN_OUTPUTS);
  const found = findHazards({ ...circuit, outputs });
  const blocks = found
    ? [
        say(messages.searchRule({ count: 3 ** circuit.inputs.length })),
        ...found.flatMap((own) => [...logicBlocks(circuit.inputs, own), functionalBlock(own)]),
        ...(outputs.length < circuit.outputs.length
          ? [say(common.firstOutputs({ count: outputs.length }))]
          : []),
      ]
    : [say(messages.searchTooLarge(HAZARD_LIMITS))];
  return { id: 'hazards', title: messages.search(), blocks };
}
