import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFunctionText } from '@sintez/core/formats';
import { synthesize } from '@sintez/core/multi-level';
import { minimize } from '@sintez/core/two-level';
import { variantsOf } from '@sintez/coursework';
import type { Figure } from './figure.ts';

const TARGET = { basis: 'boolean', singlePhase: true } as const;

/** Gates whose area is their number of inputs, so that ABC's area is the Quine cost. */
const LIBRARY = [
  'GATE zero 0 y=CONST0;',
  'GATE one 0 y=CONST1;',
  'GATE buf 0 y=a; PIN * NONINV 1 999 1 0 1 0',
  'GATE not 1 y=!a; PIN * INV 1 999 1 0 1 0',
  ...[2, 3, 4, 5, 6].flatMap((size) =>
    Object.entries({ and: '*', or: '+' }).map(
      ([name, sign]) =>
        `GATE ${name}${size} ${size} y=${[...'abcdef'.slice(0, size)].join(sign)}; PIN * NONINV 1 999 1 0 1 0`,
    ),
  ),
].join('\n');

/** ABC makes little of don't-cares, so it is given the minimal DNF, which has used them. */
function abcCost({ inputs, outputs }, seconds: number, folder: string): number {
  const rows = outputs.flatMap(({ table }, own) =>
    minimize(table).cubes.map(
      (cube) => `${cube.replaceAll('X', '-')} ${outputs.map((_, other) => Number(other === own)).join('')}`,
    ),
  );
  writeFileSync(
    join(folder, 'f.pla'),
    [`.i ${inputs.length}`, `.o ${outputs.length}`, ...rows, '.e', ''].join('\n'),
  );
  const script = `read_library gates.genlib; read_pla f.pla; strash; &get; &deepsyn -T ${seconds}; &put; dch; amap -m -F 20; print_stats`;
  return Number(
    /area =\s*([\d.]+)/.exec(
      execFileSync('berkeley-abc', ['-c', script], { cwd: folder, encoding: 'utf8' }),
    )![1],
  );
}

export default function circuits(): Figure[] {
  const hasAbc = !spawnSync('berkeley-abc', ['-c', 'quit']).error;
  if (!hasAbc) console.log('  berkeley-abc is not installed, so there is nothing to compare with.');
  const folder = mkdtempSync(join(tmpdir(), 'sintez-abc-'));
  writeFileSync(join(folder, 'gates.genlib'), `${LIBRARY}\n`);
  const samples = [
    { bank: 'itmo-1', every: 7, seconds: 1 },
    { bank: 'itmo-2', every: 20, seconds: 5 },
  ];
  const figures = samples.flatMap(({ bank, every, seconds }): Figure[] => {
    const designs = variantsOf(bank)
      .filter((_, place) => place % every === 0)
      .map(({ lines }) => readFunctionText(lines.join('\n')));
    const start = process.cpuUsage();
    const cost = designs.reduce((sum, design) => sum + synthesize(design, TARGET).circuit.cost, 0);
    const own = [
      { name: `${bank}, ${designs.length} variants: total cost`, value: cost, unit: '' },
      {
        name: `${bank}: CPU time of one search`,
        value: process.cpuUsage(start).user / 1e6 / designs.length,
        unit: 's',
        limit: 1.25 * seconds,
      },
    ];
    if (!hasAbc) return own;
    const peer = designs.reduce((sum, design) => sum + abcCost(design, seconds, folder), 0);
    return [
      ...own,
      {
        name: `${bank}: cost against ABC's ${peer}, at ${seconds} s each`,
        value: cost / peer,
        unit: '×',
        limit: 1,
      },
    ];
  });
  rmSync(folder, { recursive: true });
  return [
    ...figures,
    {
      name: 'peak memory of this process',
      value: process.resourceUsage().maxRSS / 1024,
      unit: 'MB',
      limit: 200,
    },
  ];
}
