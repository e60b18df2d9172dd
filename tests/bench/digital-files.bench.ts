import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCircuitFile } from '@sintez/core/circuit-files';
import { elaborate } from '@sintez/core/diagram';
import { runVectorTest } from '@sintez/core/waveforms';
import type { Figure } from './figure.ts';

/** Runs each Digital file in `$SINTEZ_BENCHMARKS/dig` on the test rows that it carries. */
export default function digitalFiles(): Figure[] {
  if (!process.env.SINTEZ_BENCHMARKS) {
    console.log('  Skipped: set SINTEZ_BENCHMARKS to a folder with Digital files in dig/.');
    return [];
  }
  const folder = join(process.env.SINTEZ_BENCHMARKS, 'dig');
  const names = readdirSync(folder).filter((name) => name.endsWith('.dig'));
  const read = (name: string) =>
    names.includes(name) ? readFileSync(join(folder, name), 'utf8') : undefined;
  const results = names.map((name) => {
    const { main, library } = readCircuitFile(read(name)!, name, read);
    const { diagram } = library.get(main)!;
    const logic = elaborate(diagram, library, main);
    const passed = diagram.tests
      .flatMap((test) => runVectorTest(logic, test).rows)
      .filter((row) => row.passed).length;
    return { name, passed, rows: diagram.tests.flatMap(({ rows }) => rows).length };
  });
  const failing = results.filter(({ passed, rows }) => !rows || passed < rows);
  return [
    ...results.map(({ name, passed, rows }) => ({
      name: `${name}: passed, of ${rows}`,
      value: passed,
      unit: 'rows',
    })),
    { name: 'Rows passed', value: results.reduce((sum, { passed }) => sum + passed, 0), unit: 'rows' },
    {
      name: `Files with a failed row or no rows, of ${names.length}`,
      value: failing.length,
      unit: '',
      limit: 1,
    },
  ];
}
