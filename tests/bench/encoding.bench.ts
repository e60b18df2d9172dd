import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodedPla, encodeStates } from '@sintez/core/encoding';
import { readPla } from '@sintez/core/formats';
import { readKiss } from '../../packages/core/src/automaton-files/read-kiss.ts';
import type { Figure } from './figure.ts';

export default function encoding(): Figure[] {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder) {
    console.log('  Skipped: SINTEZ_BENCHMARKS must name a folder with kiss2/ and automata.tsv.');
    return [];
  }
  const lines = readFileSync(join(folder, 'automata.tsv'), 'utf8').trim().split(/\r?\n/);
  const [titles = [], ...rows] = lines.map((line) => line.split('\t'));
  const results = rows.map((cells) => {
    const cell = (title: string) => cells[titles.indexOf(title)]!;
    const start = performance.now();
    const { machine } = readKiss(readFileSync(join(folder, 'kiss2', `${cell('name')}.kiss2`), 'utf8'));
    const { codes, terms } = encodeStates(machine, 'best');
    const ours = readPla(encodedPla(machine, codes, terms)).cubes.length;
    const seconds = (performance.now() - start) / 1000;
    return {
      name: cell('name'),
      ours,
      nova: Number(cell('nova_terms')),
      jedi: Number(cell('jedi_terms')),
      seconds,
    };
  });
  const total = (key: 'ours' | 'nova' | 'jedi' | 'seconds') =>
    results.reduce((sum, result) => sum + result[key], 0);
  const slowest = results.reduce((a, b) => (b.seconds > a.seconds ? b : a));
  return [
    ...results
      .filter(({ ours, nova }) => ours > nova)
      .map(({ name, ours, nova }) => ({ name: `${name}: terms (NOVA: ${nova})`, value: ours, unit: '' })),
    { name: `Product terms of ${results.length} machines`, value: total('ours'), unit: '', limit: 2651 },
    { name: 'The same by NOVA', value: total('nova'), unit: '' },
    { name: 'The same by JEDI', value: total('jedi'), unit: '' },
    {
      name: 'Machines with fewer terms than NOVA',
      value: results.filter(({ ours, nova }) => ours < nova).length,
      unit: '',
    },
    { name: 'All machines', value: total('seconds'), unit: 's' },
    { name: `The slowest, ${slowest.name}`, value: slowest.seconds, unit: 's', limit: 10 },
    { name: 'Peak memory', value: process.resourceUsage().maxRSS / 1024, unit: 'MB', limit: 1024 },
  ];
}
