import { modelNames, modelOf, MODELS, type Model } from '@sintez/core/automata';
import { FLIP_FLOP_TYPES, type FlipFlopType } from '@sintez/core/circuit';
import { attempt, InputError, say, type Derivation, type Row } from '@sintez/core/derivation';
import { encodingNames, type Encoding } from '@sintez/core/encoding';
import { optimiseStructure, type Optimised } from '@sintez/core/structure';
import { synthesizeAbstract, type Automaton } from './abstract.ts';
import { designFor } from './design.ts';
import { messages } from './messages.ts';
import type { ControlOptions, ControlSearch, ControlSubject } from './options.ts';

const ENCODINGS: readonly Encoding[] = ['binary', 'frequency', 'switching', 'one-hot'];
/** Of the effort of one circuit's search, for each row. */
const ROW_EFFORT = 0.08;

export interface ComparedControl {
  model: Model | 'combined';
  flipFlop: FlipFlopType;
  encoding: Encoding;
  /** What gives this row's circuits to `designControl` and `deriveControl`. */
  options: ControlOptions;
  states: number;
  textbook: Optimised;
  best: Optimised;
}

export interface ControlComparison {
  rows: ComparedControl[];
  /** The place of the row with the cheapest circuit. */
  cheapest: number;
}

function choicesFor(
  subject: ControlSubject,
  options: ControlOptions,
): { automaton: Automaton; options: ControlOptions }[] {
  const { encoding: chosen, codes, method } = options;
  const keepsModel =
    ('machine' in subject && modelOf(subject.machine) === 'combined') || options.remedy === 'moore';
  const extra = chosen ?? (codes ? 'given' : method === 'counter' ? 'sequential' : 'binary');
  const encodings =
    method === 'shift-register' ? (['one-hot'] as const) : [...new Set([...ENCODINGS, extra])];
  // All rows are of one automaton, whether or not codes are given.
  const minimize = options.minimize ?? ('machine' in subject && !codes);
  const automata = (keepsModel ? [options.model] : MODELS).map((model) => ({
    model,
    automaton: attempt(() => synthesizeAbstract(subject, { ...options, model, minimize })),
  }));
  if (automata.every(({ automaton }) => automaton instanceof InputError)) throw automata[0]!.automaton;
  return automata.flatMap(({ model, automaton }) =>
    automaton instanceof InputError
      ? []
      : FLIP_FLOP_TYPES.flatMap((flipFlop) =>
          encodings.map((encoding) => ({
            automaton,
            options: {
              ...options,
              model,
              minimize,
              flipFlop,
              encoding,
              codes: encoding === 'given' ? codes : undefined,
            },
          })),
        ),
  );
}

/** The textbook's circuit and the optimiser's for each model, flip-flop and encoding. Impossible choices are left out. */
export function compareControls(
  subject: ControlSubject,
  options: ControlOptions = {},
  search: ControlSearch = {},
): ControlComparison {
  const { effort = 1, seed, onProgress } = search;
  const choices = choicesFor(subject, options);
  const results = choices.map(({ automaton, options: own }, place) =>
    attempt((): ComparedControl => {
      const progress = (fraction: number) => onProgress?.((place + fraction) / choices.length);
      progress(0);
      const { structure, encoding, codes } = designFor(automaton, own);
      const { circuit, cost, plan } = structure.result;
      const best = optimiseStructure(structure, { effort: effort * ROW_EFFORT, seed, onProgress: progress });
      const textbook = { circuit, cost };
      return {
        model: modelOf(plan.table),
        flipFlop: plan.flipFlop,
        encoding,
        options: own,
        states: codes.length,
        textbook,
        best,
      };
    }),
  );
  const rows = results.filter((result): result is ComparedControl => !(result instanceof InputError));
  if (!rows.length) throw results[0];
  const totals = rows.map(({ best }) => best.cost.total);
  return { rows, cheapest: totals.indexOf(Math.min(...totals)) };
}

export function deriveControlComparison({ rows, cheapest }: ControlComparison): Derivation {
  const lines = rows.map(({ model, flipFlop, encoding, states, textbook, best }, place): Row => {
    const opens = rows[place - 1]?.model !== model;
    const figures = [
      states,
      best.circuit.flipFlops.length,
      textbook.cost.total,
      best.cost.total,
      best.circuit.delay,
    ];
    return {
      cells: [
        opens ? modelNames[model]() : '',
        flipFlop.toUpperCase(),
        encodingNames[encoding](),
        ...figures.map(String),
      ],
      divider: place > 0 && (opens || rows[place - 1]!.flipFlop !== flipFlop),
      strong: place === cheapest,
    };
  });
  const { model, flipFlop, encoding, states, flipFlops, textbook, best, delay } = messages;
  const columns = [model, flipFlop, encoding, states, flipFlops, textbook, best, delay].map((title) => ({
    title: title(),
  }));
  const winner = rows[cheapest]!;
  const verdict = messages.cheapest({
    model: modelNames[winner.model](),
    flipFlop: winner.flipFlop.toUpperCase(),
    encoding: encodingNames[winner.encoding](),
    cost: winner.best.cost.total,
  });
  const table = { kind: 'table' as const, caption: messages.comparison(), columns, rows: lines };
  return {
    sections: [
      {
        id: 'comparison',
        title: messages.comparison(),
        blocks: [say(messages.comparisonRule()), table, say(verdict, 'result')],
      },
    ],
  };
}
