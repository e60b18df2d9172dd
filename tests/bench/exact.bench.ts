import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minimizePlaExactly } from '@sintez/core/cubes';
import { readPla } from '@sintez/core/formats';
import type { Figure } from './figure.ts';

const SECONDS = 10;

/** Minimises the PLAs of `$SINTEZ_BENCHMARKS/espresso.tsv` exactly, and compares the counts with Espresso's there. */
export default async function exact(): Promise<Figure[]> {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder) {
    console.log('  Skipped: set SINTEZ_BENCHMARKS to a folder with espresso.tsv and pla/.');
    return [];
  }
  const [head, ...rows] = readFileSync(join(folder, 'espresso.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const results = [];
  for (const row of rows) {
    const cell = (column: string) => row[head!.indexOf(column)]!;
    const text = readFileSync(join(folder, 'pla', `${cell('name')}.pla`), 'latin1');
    const start = process.cpuUsage();
    const { cubes, lowerBound, proven } = await minimizePlaExactly(readPla(text));
    const { user, system } = process.cpuUsage(start);
    // The table has no number where Espresso ran out of time.
    const [least, peer] = [Number(cell('exact_cubes')), Number(cell('cubes'))];
    const disagrees =
      lowerBound > Math.min(peer, cubes) || (least > 0 && (cubes !== least || lowerBound > least));
    results.push({
      name: cell('name'),
      cubes,
      lowerBound,
      proven,
      least,
      disagrees,
      seconds: (user + system) / 1e6,
    });
  }
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const proven = results.filter((own) => own.proven && own.seconds < SECONDS).length;
  const known = results.filter(({ least }) => least > 0);
  const slowest = results.reduce((worst, own) => (own.seconds > worst.seconds ? own : worst));
  return [
    ...results
      .filter((own) => !own.proven || own.disagrees)
      .map(({ name, cubes, lowerBound, seconds }) => ({
        name: `${name}: ${cubes} cubes, at least ${lowerBound}`,
        value: seconds,
        unit: 's',
      })),
    { name: `Proven within ${SECONDS} s each, of ${results.length}`, value: proven, unit: '' },
    {
      name: `Not proven; Espresso leaves ${results.length - known.length}`,
      value: results.length - proven,
      unit: '',
      limit: results.length - known.length + 1,
    },
    {
      name: 'Disagreements with Espresso',
      value: results.filter((own) => own.disagrees).length,
      unit: '',
      limit: 1,
    },
    {
      name: `CPU time for all: ${sum(results.map((own) => own.cubes))} cubes`,
      value: sum(results.map((own) => own.seconds)),
      unit: 's',
    },
    {
      name: `CPU time for the ${known.length} that Espresso proves`,
      value: sum(known.map((own) => own.seconds)),
      unit: 's',
    },
    { name: `The slowest, ${slowest.name}`, value: slowest.seconds, unit: 's', limit: SECONDS },
    { name: 'Peak memory', value: process.resourceUsage().maxRSS / 1024, unit: 'MB', limit: 1024 },
  ];
}
