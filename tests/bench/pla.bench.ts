import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { minimizePla } from '@sintez/core/cubes';
import { readPla, writePla, type Pla } from '@sintez/core/formats';
import { randomPla } from '../../packages/core/src/cubes/testing/plas.ts';
import type { Figure } from './figure.ts';

/** The result, and the seconds of all this process's threads. */
function timed<Result>(work: () => Result): [Result, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1e6];
}

/** Each side reads the text, minimises and verifies. They take turns file by file. */
function berkeley(folder: string): Figure[] {
  const path = process.env.SINTEZ_ESPRESSO;
  const peer = path
    ? (createRequire(import.meta.url)(resolve(path)) as { minimize(lines: string[]): string[] })
    : undefined;
  if (!peer)
    console.log('  No peer: SINTEZ_ESPRESSO must name the folder of kuzzle-espresso-logic-minimizer.');
  const files = readdirSync(join(folder, 'pla')).filter((name) => name.endsWith('.pla'));
  const total = { cubes: 0, seconds: 0, peerCubes: 0, peerSeconds: 0 };
  for (const file of files) {
    const text = readFileSync(join(folder, 'pla', file), 'latin1');
    const [{ cubes }, seconds] = timed(() => minimizePla(readPla(text)));
    // Espresso misreads a short list of names.
    const lines = writePla(readPla(text))
      .split('\n')
      .filter((line) => !/^\.(ilb|ob) /.test(line));
    const [found, peerSeconds] = timed(() => peer?.minimize(lines) ?? []);
    total.cubes += cubes;
    total.seconds += seconds;
    total.peerCubes += found.length;
    total.peerSeconds += peerSeconds;
  }
  const own = [
    { name: `${files.length} PLAs: cubes`, value: total.cubes, unit: '', limit: 15_880 },
    { name: 'CPU time', value: total.seconds, unit: 's' },
  ];
  if (!peer) return own;
  return [
    ...own,
    { name: 'C Espresso: cubes', value: total.peerCubes, unit: '' },
    { name: 'C Espresso: CPU time', value: total.peerSeconds, unit: 's' },
    { name: 'Our time against its', value: total.seconds / total.peerSeconds, unit: '×', limit: 2 },
  ];
}

/** Each cube is cut in two, so a cover of `cubes` exists. */
function scaled(inputs: number, outputs: number, cubes: number): Figure {
  const whole = randomPla(1, { inputs, outputs, cubes, literals: 12, marks: 3, type: 'f' });
  const pla: Pla = {
    ...whole,
    cubes: whole.cubes.flatMap(({ input, output }) =>
      ['0', '1'].map((value) => ({ input: input.replace('X', value), output })),
    ),
  };
  const [found, seconds] = timed(() => minimizePla(pla));
  return {
    name: `${inputs} inputs, ${outputs} outputs: ${2 * cubes} cubes to ${found.cubes}`,
    value: seconds,
    unit: 's',
  };
}

export default function pla(): Figure[] {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder)
    console.log('  The Berkeley PLAs are skipped: SINTEZ_BENCHMARKS must name a folder with pla/.');
  return [
    ...(folder ? berkeley(folder) : []),
    scaled(25, 25, 250),
    scaled(250, 250, 2500),
    { name: 'Peak memory', value: process.resourceUsage().maxRSS / 1024, unit: 'MB', limit: 1024 },
  ];
}
