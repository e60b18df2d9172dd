import { notationOf } from '../../boolean/formula-notation.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import {
  commaList,
  equation,
  operator,
  row,
  symbol,
  text,
  type Notation,
} from '../../derivation/notation.ts';
import type { Message } from '../../derivation/message.ts';
import { factorByIntersections, type FactoringMove, type FactoringStep } from '../factoring/factor.ts';
import { takeOutGain } from '../factoring/take-out.ts';
import { messages } from '../messages.ts';
import type { Route } from '../textbook.ts';
import { costNotation, definitionNotation } from './circuit.ts';

const MAX_SHOWN_COST = 400;
const GAIN = symbol('ΔS_Q');

const gainRule = (m: Notation, k: Notation, p: Notation, delta: Notation, r?: Notation) =>
  row([
    m,
    text('·('),
    k,
    operator('−'),
    text('1)'),
    operator('+'),
    p,
    operator('−'),
    delta,
    ...(r ? [operator('+'), r] : []),
  ]);

function explain(move: FactoringMove, gain: number, several: boolean): Block {
  const name = symbol(move.name);
  if (move.kind !== 'factor') return say(messages[move.kind]({ name, gain: equation(GAIN, text(gain)) }));
  const { m, k, p, delta } = move;
  const merged = gain - takeOutGain(move);
  const sum = gainRule(text(m), text(k), text(p), text(delta), merged ? text(merged) : undefined);
  const common = notationOf(move.common);
  return say(
    messages.takeOut({
      name,
      common,
      k,
      several: several ? 'yes' : 'no',
      gain: equation(GAIN, sum, text(String(gain).replace('-', '−'))),
    }),
  );
}

/** Each step shows only the formulas that it changed. */
function factoringBlocks(steps: readonly FactoringStep[], ifNone: Message): Block[] {
  const [before, after] = [steps[0]!.cost, steps.at(-1)!.cost];
  if (before > MAX_SHOWN_COST) return [say(messages.tooLong({ before, after }))];
  const shown = new Set<string>();
  const blocks = steps.flatMap(({ move, intersections, definitions, cost }, index) => {
    const changed = definitions.filter((definition) => {
      const key = JSON.stringify(definition);
      return !shown.has(key) && shown.add(key);
    });
    const formulas = changed.map((definition, place) =>
      display(definitionNotation(definition), place === changed.length - 1 ? costNotation(cost) : undefined),
    );
    if (!move) return formulas;
    const choices = intersections
      ? [say(messages.intersectionsAre({ list: commaList(intersections.map(notationOf)) }))]
      : [];
    return [...choices, explain(move, steps[index - 1]!.cost - cost, definitions.length > 1), ...formulas];
  });
  return steps.length > 1 ? blocks : [...blocks, say(ifNone)];
}

export function deriveFactoring(routes: readonly Route[]): Section {
  const rule = equation(GAIN, gainRule(symbol('m'), symbol('k'), symbol('p'), symbol('Δ'), symbol('r')));
  return {
    id: 'factoring',
    title: messages.factoring(),
    blocks: [say(messages.gainRule({ rule }))],
    sections: routes.map(({ form, steps }) => ({
      id: `factoring-${form}`,
      title: messages.fromForm({ form }),
      blocks: factoringBlocks(steps, messages.nothingToFactor()),
    })),
  };
}

export function deriveIntersections(inputs: readonly string[], { steps }: Route): Section {
  const blocks = factoringBlocks(
    factorByIntersections(inputs, steps[0]!.definitions),
    messages.noIntersections(),
  );
  return {
    id: 'intersections',
    title: messages.intersections(),
    blocks: [say(messages.intersectionRule()), ...blocks],
  };
}
