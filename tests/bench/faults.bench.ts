import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SINTEZ } from '../support/process.ts';
import type { Figure } from './figure.ts';

const ISCAS_85 = [17, 432, 499, 880, 1355, 1908, 2670, 3540, 5315, 6288, 7552].map((size) => `c${size}`);

/** Makes the command print its own peak memory, in kilobytes, as its last line. */
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function testOf(file: string) {
  const start = performance.now();
  const words = ['--import', PEAK, SINTEZ, 'faults', file, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { vectors, redundant, undecided } = JSON.parse(stdout);
  const megabytes = Number(stderr.trim().split('\n').at(-1)) / 1024;
  return { seconds, megabytes, vectors: vectors.length, redundant, undecided };
}

export default function faults(): Figure[] {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder) {
    console.log('  Skipped: SINTEZ_BENCHMARKS must name a folder with the ISCAS-85 circuits in bench/.');
    return [];
  }
  const tests = ISCAS_85.map((name) => testOf(join(folder, 'bench', `${name}.bench`)));
  const total = (key: keyof (typeof tests)[number]) => tests.reduce((sum, test) => sum + test[key], 0);
  return [
    ...tests.map(({ vectors }, at) => ({ name: `${ISCAS_85[at]}: vectors`, value: vectors, unit: '' })),
    { name: 'Vectors in all', value: total('vectors'), unit: '', limit: 901 },
    { name: 'Faults proven redundant', value: total('redundant'), unit: '' },
    { name: 'Faults left undecided', value: total('undecided'), unit: '', limit: 1 },
    { name: 'sintez faults, all 11 circuits', value: total('seconds'), unit: 's', limit: 60 },
    {
      name: 'Peak memory',
      value: Math.max(...tests.map(({ megabytes }) => megabytes)),
      unit: 'MB',
      limit: 1024,
    },
  ];
}
