import type { Specification } from '@sintez/core/boolean';
import { DEFAULT_TARGET, targetName, type Circuit, type Target } from '@sintez/core/circuit';
import { say, symbol, type Derivation, type Message, type Notation } from '@sintez/core/derivation';
import {
  inGateDelays,
  synthesize,
  targetId,
  textbookCircuit,
  tradeOff,
  type Progress,
} from '@sintez/core/multi-level';
import { SURVEY_TARGETS } from './marks.ts';
import { messages } from './messages.ts';
import { routesOf } from './routes.ts';

/** The best circuits found for all the manual's targets. */
export interface Survey {
  results: { target: Target; circuit: Circuit }[];
  /** In the Boolean basis: the fastest first, the cheapest last. */
  tradeOff: Circuit[];
}

interface SurveyOptions {
  effort?: number;
  seed?: number;
  onProgress?: (progress: { fraction: number }) => void;
}

export function survey(
  specification: Specification,
  { effort = 1, seed, onProgress }: SurveyOptions = {},
): Survey {
  // Nine searches share the time of a few: a system's usual effort is five times that of one small function.
  const isLarge = specification.outputs.length > 1 || specification.inputs.length > 6;
  const share = (isLarge ? 0.16 : 0.6) * effort;
  const stages = SURVEY_TARGETS.length + 1;
  const options = (stage: number, length: number) => ({
    seed,
    effort: Math.min(effort, share * length),
    onProgress:
      onProgress &&
      (({ fraction }: Progress) => onProgress({ fraction: (stage + length * fraction) / stages })),
  });
  const front = tradeOff(specification, DEFAULT_TARGET, options(0, 2));
  const results = SURVEY_TARGETS.map((target, place) => ({
    target,
    circuit: place ? synthesize(specification, target, options(place + 1, 1)).circuit : front.at(-1)!,
  }));
  return { results, tradeOff: front };
}

const pointOf = ({ cost, delay }: Circuit) => ({ x: delay, y: cost });

/** All targets in one table, the textbook's circuit beside the best found, and cost against delay. */
export function deriveSurvey(design: Specification, { results, tradeOff: front }: Survey): Derivation {
  const textbook = (target: Target) => textbookCircuit(design, routesOf(design), target);
  const least = Math.min(...results.map(({ circuit }) => circuit.cost));
  const heads = (whose: (values: { figure: Notation }) => Message) => [
    { title: whose({ figure: symbol('S_Q') }), divider: true },
    { title: whose({ figure: symbol('T') }) },
  ];
  const rows = results.map(({ target, circuit }) => {
    const own = textbook(target);
    const figures = [own, circuit].flatMap(({ cost, delay }) => [String(cost), inGateDelays(delay)]);
    return {
      ref: targetId(target),
      strong: circuit.cost === least,
      cells: [targetName(target), ...figures, String(own.cost - circuit.cost)],
    };
  });
  const taught = [{ ...DEFAULT_TARGET, goal: 'delay' } as const, DEFAULT_TARGET].map(textbook);
  return {
    sections: [
      {
        id: 'comparison',
        title: messages.comparison(),
        blocks: [
          {
            kind: 'table',
            caption: messages.comparisonTable(),
            columns: [
              { title: messages.target(), align: 'left' },
              ...heads(messages.taught),
              ...heads(messages.found),
              { title: messages.saved(), divider: true },
            ],
            rows,
          },
        ],
      },
      {
        id: 'trade-off',
        title: messages.tradeOff(),
        blocks: [
          say(
            messages.tradeOffRule({
              points: front.map(({ cost, delay }) => `${cost} (${delay}τ)`).join(', '),
            }),
          ),
          {
            kind: 'plot',
            caption: messages.tradeOffPlot(),
            xTitle: messages.delayAxis(),
            yTitle: messages.costAxis(),
            series: [
              { name: messages.foundSeries(), joined: true, points: front.map(pointOf) },
              { name: messages.taughtSeries(), points: taught.map(pointOf) },
            ],
          },
        ],
      },
    ],
  };
}
