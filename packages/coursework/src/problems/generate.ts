import { Random } from '@sintez/core/search';
import type { Template } from '../worksheet/task.ts';
import { rate } from './difficulty.ts';
import { numbered, type Entry } from './entry.ts';
import { fingerprintOf } from './fingerprint.ts';
import { automata } from './generators/automata.ts';
import { charts } from './generators/charts.ts';
import { circuits } from './generators/circuits.ts';
import { functions } from './generators/functions.ts';
import type { Generator } from './generators/generator.ts';
import { microprograms } from './generators/microprograms.ts';
import { units } from './generators/units.ts';

const GENERATORS: Record<Template, Generator> = {
  'part-1': functions,
  'part-2': units,
  specification: units,
  analysis: circuits,
  automaton: automata,
  gsa: charts,
  microprogram: microprograms,
};

/** After meeting this many problems in a row that are taken, a generator counts as spent and repeats one. */
const MOST_REPEATS = 60;

/** Each number has a random stream of its own, so a batch costs the same however many came before it. */
function generateOne(template: Template, seed: number, number: number, taken: ReadonlySet<string>): Entry {
  const { band, draft: next } = GENERATORS[template];
  const random = new Random(new Random(seed).bits() + number);
  for (let repeats = 0; ;) {
    const draft = next(random);
    if (!draft) continue;
    const { difficulty, trivial } = rate(draft.subject);
    if (trivial || difficulty < band[0] || difficulty > band[1]) continue;
    const fingerprint = fingerprintOf(draft.subject);
    if (!taken.has(fingerprint) || ++repeats === MOST_REPEATS)
      return { number, difficulty, fingerprint, problem: numbered(draft, 'generated', number) };
  }
}

/** The entries that follow `taken`. They do not depend on how a class is split into batches. */
export function generate(
  template: Template,
  seed: number,
  count: number,
  taken: readonly string[] = [],
): Entry[] {
  const seen = new Set(taken);
  return Array.from({ length: count }, (_, at) => {
    const entry = generateOne(template, seed, taken.length + at + 1, seen);
    seen.add(entry.fingerprint);
    return entry;
  });
}
