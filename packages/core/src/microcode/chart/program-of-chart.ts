import { InputError, type Locale } from '../../derivation/index.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import type { Chart } from '../../gsa/chart.ts';
import { flowOf } from '../../gsa/flow.ts';
import { readProgram } from '../text/read.ts';
import { targetsIn } from '../text/variables.ts';
import { listingOf, type Meaning } from './listing.ts';
import { namesOf, oneLine, readCondition, readOperation, stored, type Reading } from './reading.ts';
import { declarationsFor, fits } from './widths.ts';

const keysOf = (reading: Reading) => namesOf(reading).map(({ name }) => lookalikeKey(name));

const wiresOf = ({ statements }: Reading) =>
  statements.flatMap(({ target, value, stores }) =>
    value && !stores
      ? targetsIn(target).flatMap((own) =>
          own.kind === 'name' && !own.stores && own.name !== 'x' ? lookalikeKey(own.name) : [],
        )
      : [],
  );

/** Block text that `readProgram` takes. Throws `InputError` for a chart that is not valid, or is past the language's limits. */
export function programOfChart(chart: Chart, locale: Locale = 'en'): string {
  const flow = flowOf(chart);
  const entries = [
    ...flow.legend.conditions.map((entry) => ({ ...entry, read: readCondition })),
    ...flow.legend.operations.map((entry) => ({ ...entry, read: readOperation })),
  ];
  const readings = new Map<string, Reading>();
  const give = (code: string, reading?: Reading) =>
    reading ? readings.set(code, reading) : readings.delete(code);
  for (const { code, label, read } of entries) give(code, read(label));

  /** Where a label cannot stand as it is, its wires become memory. If it has none, it is taken as words. */
  function weaken(code: string): void {
    const keys = keysOf(readings.get(code)!);
    const drivers = [...readings].filter(([, own]) => wiresOf(own).some((key) => keys.includes(key)));
    for (const [own, reading] of drivers) give(own, stored(reading));
    if (!drivers.length) give(code);
  }

  // Every round that fails weakens a label, and words always read.
  for (;;) {
    const taken = new Set([...readings.values()].flatMap(keysOf));
    const meanings = new Map(
      entries.map(({ code, label, read }): [string, Meaning] => {
        if (readings.has(code)) return [code, readings.get(code)!];
        let name = code;
        while (taken.has(name)) name += '_';
        return [code, { ...read(name)!, words: `${name}: ${oneLine(label)}` }];
      }),
    );
    const declarations = declarationsFor([...meanings.values()]);
    const misfit = [...readings].find(([, own]) => !fits(own, declarations.variables));
    if (misfit) {
      const [code, reading] = misfit;
      give(code, wiresOf(reading).length ? stored(reading) : undefined);
      continue;
    }
    const { text, spots } = listingOf(flow, meanings, declarations, locale);
    try {
      readProgram(text);
      return text;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ place, ...diagnostic }] = error.diagnostics as [(typeof error.diagnostics)[number]];
      const spot = place && spots.find(({ from, to }) => from <= place.from && place.from < to);
      // The place is in a text that nobody has seen.
      if (!spot || !readings.has(spot.code)) throw new InputError(diagnostic);
      weaken(spot.code);
    }
  }
}
