import { readFunctionText } from '@sintez/core/formats';
import { synthesize } from '@sintez/core/multi-level';
import { minimize } from '@sintez/core/two-level';
import { variantsOf } from '@sintez/coursework';
import { abcCost, deepSynthesis, hasAbc } from './abc.ts';
import type { Figure } from './figure.ts';

const TARGET = { basis: 'boolean', singlePhase: true } as const;

/** ABC makes little of don't-cares, so it is given the minimal DNF, which has used them. */
function peerCost({ inputs, outputs }, seconds: number): number {
  const rows = outputs.flatMap(({ table }, own) =>
    minimize(table).cubes.map(
      (cube) => `${cube.replaceAll('X', '-')} ${outputs.map((_, other) => Number(other === own)).join('')}`,
    ),
  );
  const text = [`.i ${inputs.length}`, `.o ${outputs.length}`, ...rows, '.e', ''].join('\n');
  return abcCost({ name: 'f.pla', text }, deepSynthesis(seconds));
}

export default function circuits(): Figure[] {
  const hasPeer = hasAbc();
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
    if (!hasPeer) return own;
    const peer = designs.reduce((sum, design) => sum + peerCost(design, seconds), 0);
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
