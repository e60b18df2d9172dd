// npm run bench [-- NAME...]. Each NAME.bench.ts here exports by default a function that returns its figures.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import type { Figure } from './figure.ts';

const known = readdirSync(import.meta.dirname).flatMap((file) => file.match(/^(.*)\.bench\.ts$/)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node.js ${process.versions.node}`);
for (const name of names) {
  console.log(`\n${name}`);
  const figures: Figure[] = await (await import(`./${name}.bench.ts`)).default();
  for (const { name, value, unit, limit, least } of figures) {
    const missed = !(value < (limit ?? Infinity) && value >= (least ?? 0));
    const target = limit === undefined ? least && `at least ${least}` : `under ${limit}`;
    const verdict = target ? `${target}: ${missed ? 'MISSED' : 'met'}` : '';
    console.log(
      `  ${name.padEnd(56)} ${`${Number.isInteger(value) ? value : Number(value.toPrecision(3))}`.padStart(8)} ${unit.padEnd(4)} ${verdict}`,
    );
    if (missed) process.exitCode = 1;
  }
}
